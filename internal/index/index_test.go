package index

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

type fixture struct {
	*store
	t   *testing.T
	dir string
}

// newFixture has community 1, with thread 1 in it.
func newFixture(t *testing.T) fixture {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "odd ?name #%41")
	require.NoError(t, os.Mkdir(dir, 0o700))
	opened, err := openStore(t.Context(), dir, "realm")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, opened.db.Close()) })
	f := fixture{opened, t, dir}
	f.put("categories", record{ID: 1})
	f.put("threads", record{ID: 1, CategoryID: 1, CommunityID: 1})
	return f
}

func (f fixture) put(section string, records ...record) {
	written := span{Section: section}
	for _, r := range records {
		encoded, err := json.Marshal(r)
		require.NoError(f.t, err)
		written.Records = append(written.Records, encoded)
	}
	require.NoError(f.t, f.apply(f.t.Context(), []span{written}, f.position))
}

func (f fixture) post(texts ...string) {
	records := make([]record, len(texts))
	for i, text := range texts {
		records[i] = record{ID: int64(i + 1), ThreadID: 1, Text: text}
	}
	f.put("posts", records...)
}

func (f fixture) find(search Search) []int64 {
	results, err := f.search(f.t.Context(), search)
	require.NoError(f.t, err)
	return results.PostIDs
}

func TestWhatAQueryFinds(t *testing.T) {
	f := newFixture(t)
	f.post("My rye starter doesn’t rise.", "Starter, then rye: a café in İstanbul", "我喜欢吃面包和**Gno语言**。", "面条和包子",
		"ПРИВЕТ, Straße, Łódź, ＦＵＬＬ 👍🏽", "مَرْحَبًا می\u200cخواهم हिन्दी", "パンが好き 빵을 좋아해요 ฉันชอบขนมปัง", "NEAR or NOT title:x")
	for typed, want := range map[string][]int64{
		"rye starter": {1, 2}, `"rye starter"`: {1}, "“rye starter”": {1}, `"rye starter`: {1}, "starter?": {1, 2}, "*rye*": {1, 2}, "start": nil, "start*": {1, 2}, "st*": nil,
		"doesn't": {1}, "cafe": {2}, "CAFE\u0301": {2}, "istanbul": {2}, "ıstanbul": {2}, "rye 面包": nil,
		"面包": {3}, "面": {3, 4}, "包面": nil, "面 包": {3, 4}, "gno": {3}, "gno语言": {3},
		"привет": {5}, "strasse": {5}, "lodz": {5}, "full": {5}, "👍": {5},
		"مرحبا": {6}, "میخواهم": {6}, "हिन्दी": {6}, "हद": nil, "パン": {7}, "ﾊﾟﾝ": {7}, "ハン": nil, "빵": {7}, "ขนมปัง": {7},
		"NOT NEAR(or)": {8}, "title:x": {8}, "rye OR nothing": nil,
	} {
		assert.ElementsMatch(t, want, f.find(Search{Words: typed}), typed)
	}
	assert.False(t, HasWords(` "" ?! * `))
}

func TestAnyTextIsFoundByItself(t *testing.T) {
	f := newFixture(t)
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Filter(HasWords).Draw(t, "text")
		f.post(text)
		require.Equal(t, []int64{1}, f.find(Search{Words: text}))
	})
}

func TestTheBestComeFirst(t *testing.T) {
	f := newFixture(t)
	f.put("threads", record{ID: 1, CategoryID: 1, CommunityID: 1, FirstPostID: 1, Title: "Rye"})
	f.post("Who bakes with it?", "rye and rye with water", strings.Repeat("wheat ", 50)+"rye", "a", "b", "c", "d")
	require.Equal(t, []int64{1, 2, 3}, f.find(Search{Words: "rye"}))
	require.Equal(t, []int64{1}, f.find(Search{Words: "rye bakes"}))
}

func TestPagesReachEveryMatchOnce(t *testing.T) {
	f := newFixture(t)
	texts := make([]string, lot+pageSize+5)
	for i := range texts {
		texts[i] = "rye" + strings.Repeat(" x", i%7)
	}
	f.post(texts...)
	seen := map[int64]int{}
	for search, more := (Search{Words: "rye"}), true; more; more = search.After != "" {
		results, err := f.search(t.Context(), search)
		require.NoError(t, err)
		for _, id := range results.PostIDs {
			seen[id]++
			require.Equal(t, 1, seen[id])
		}
		if search.After == "" { // a post that is written meanwhile shifts nothing
			f.put("posts", record{ID: 9000, ThreadID: 1, Text: "rye"})
		}
		search.After = results.Next
	}
	require.Len(t, seen, len(texts))
	for _, after := range []string{"x", "5--1", "99999999999999999999-0"} {
		require.Equal(t, f.find(Search{Words: "rye"}), f.find(Search{Words: "rye", After: after}), after)
	}
}

func TestFilters(t *testing.T) {
	f := newFixture(t)
	f.put("categories", record{ID: 2, ParentID: 1, HiddenRank: 4}, record{ID: 3, ParentID: 2}, record{ID: 4, NSFWRank: 4}, record{ID: 5})
	f.put("threads", record{ID: 2, CategoryID: 3, CommunityID: 1}, record{ID: 3, CategoryID: 4, CommunityID: 4},
		record{ID: 4, CategoryID: 5, CommunityID: 5}, record{ID: 5, CategoryID: 1, CommunityID: 1, Sanction: 1})
	for id, r := range []record{1: {ThreadID: 1, Author: "g1a"}, {ThreadID: 2}, {ThreadID: 3}, {ThreadID: 4}, {ThreadID: 5},
		{ThreadID: 1, NSFW: true}, {ThreadID: 1, Sanction: 1}, {ThreadID: 1, Deleted: true}} {
		r.ID, r.Text = int64(id), "rye"
		f.put("posts", r)
	}
	assert.ElementsMatch(t, []int64{1, 4}, f.find(Search{Words: "rye"}))
	assert.ElementsMatch(t, []int64{1, 3, 4, 6}, f.find(Search{Words: "rye", NSFW: true}))
	assert.Equal(t, []int64{1}, f.find(Search{Words: "rye", Author: "g1a"}))
	assert.Equal(t, []int64{4}, f.find(Search{Words: "rye", CommunityID: 5}))
}

func TestWordsThatGoLeaveTheFiles(t *testing.T) {
	f := newFixture(t)
	onDisk := func() string {
		files, err := os.ReadDir(f.dir)
		require.NoError(t, err)
		var all strings.Builder
		for _, file := range files {
			content, err := os.ReadFile(filepath.Join(f.dir, file.Name()))
			require.NoError(t, err)
			all.Write(content)
		}
		return all.String()
	}
	f.put("threads", record{ID: 1, CategoryID: 1, FirstPostID: 1, Title: "zanzibarian"})
	f.post("quokkaesque", "xylographic")
	for id := range int64(200) {
		f.put("posts", record{ID: id + 3, ThreadID: 1, Text: fmt.Sprint("filler ", id)})
	}
	require.Contains(t, onDisk(), "quokkaesque")

	f.put("threads", record{ID: 1, CategoryID: 1, FirstPostID: 1, Erased: true})
	f.put("posts", record{ID: 1, ThreadID: 1, Erased: true}, record{ID: 2, ThreadID: 1, Edits: 1})
	f.put("versions", record{PostID: 1, Number: 1, Text: "quokkaesque"}, record{PostID: 2, Number: 2, Text: "a long text"}, record{PostID: 2, Number: 1, Text: "xylographic"})
	for _, tail := range []string{"anzibarian", "uokkaesque", "ylographic"} {
		assert.False(t, strings.Contains(onDisk(), tail), tail)
	}
	require.Equal(t, []int64{2}, f.find(Search{Words: "long"}))
}
