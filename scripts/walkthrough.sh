#!/usr/bin/env bash
# Posts, flags, proposes, votes and removes with gnokey, against `make dev`.
# REMOTE, KEYS and GNOKEY point it at a dev chain that was started otherwise.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
remote=${REMOTE:-127.0.0.1:26657}
keys=${KEYS:-$checkout/.dev/keys}
gnokey=${GNOKEY:-$checkout/bin/gnokey}
forum=gno.land/r/gnoforum/forum/v0
dao=gno.land/r/gnoforum/moderation/v0

step() { printf '\n== %s\n' "$1"; }

fail() {
	printf 'walkthrough: %s\n' "$1" >&2
	exit 1
}

# show prints a command so that it can be pasted.
show() {
	local word
	printf '$ echo |'
	for word in "$@"; do
		[[ $word =~ ^[[:alnum:]./:_-]+$ ]] || word="'${word//\'/\'\\\'\'}'"
		printf ' %s' "$word"
	done
	echo
}

# call KEY REALM FUNCTION ARGUMENT... leaves the number that the function returns in $result.
call() {
	local key=$1 realm=$2 function=$3 args=() output
	shift 3
	for arg in "$@"; do args+=(-args "$arg"); done
	local command=("$gnokey" maketx call -pkgpath "$realm" -func "$function" "${args[@]}"
		-gas-wanted 100000000 -gas-fee 100000ugnot -chainid dev -remote "$remote"
		-home "$keys" -insecure-password-stdin "$key")
	show "${command[@]}"
	output=$(echo | "${command[@]}" 2>&1) || fail "$function failed: $output"
	result=$(sed -n 's/^(\([0-9]*\) u\{0,1\}int[0-9]*)$/\1/p' <<<"$output")
	grep 'GAS USED' <<<"$output"
}

page() { "$gnokey" query vm/qrender -remote "$remote" -data "$forum:$1"; }

page "" >/dev/null 2>&1 || fail "no forum answers at $remote; start it with make dev"

slug=tour-$$-$RANDOM
spam="Buy cheap tokens today"

step "The lead creates a community, and a member starts a thread"
call lead $forum CreateCommunity "$slug" "Walk-through" "Made by the walk-through script" open
community=$result
call member $forum CreateThread "$community" "Hello" "My first thread."
thread=$result

step "A spammer replies"
call spammer $forum CreatePost "$thread" 0 "$spam"
post=$result
[[ $(page "thread/$thread") == *"$spam"* ]] || fail "post $post is not on its thread's page"

step "The member flags the reply, which heads the community's queue"
call member $forum FlagPost "$post" "Advertising"
case=$result
queue=$(page "c/$slug/flags")
printf '%s\n' "$queue"
[[ $queue == *"case/$case"* ]] || fail "case $case is not in the queue"

step "The lead, the DAO's one member, proposes to remove it and votes yes"
message='{"type": "'$forum'.DeletePost", "payload": {"boardId": '$community', "threadId": '$thread', "postId": '$post', "reason": "Advertising"}}'
call lead $dao ProposeJSON 0 '{"title": "Remove an advertisement", "description": "", "messages": ['"$message"']}'
proposal=$result
call lead $dao VoteJSON 0 "$proposal" '{"vote": 0, "rationale": "It is an advertisement"}'

step "Anyone can execute a proposal that has passed"
call visitor $dao Execute 0 "$proposal"

step "The text has left the page, and the case the queue"
after=$(page "thread/$thread")
printf '%s\n' "$after"
[[ $after != *"$spam"* ]] || fail "post $post is still on the page"
[[ $(page "c/$slug/flags") != *"case/$case"* ]] || fail "case $case is still in the queue"

printf '\nPost %s was removed by proposal %s.\n' "$post" "$proposal"
