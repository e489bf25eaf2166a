package upgrade

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/textfile"
)

// An owner removed a thread, the DAO then hid it, and its author's appeal is pending.
const first = `{"section":"accounts","address":"author","posts":3,"liveCases":1}
{"section":"categories","id":1,"newestThreadsFirst":true}
{"section":"threads","id":1,"firstPostId":1,"lastPostId":3,"lastPostAt":30,"sanction":2,"deletedAt":40,"lifetime":9}
{"section":"posts","id":1,"threadId":1,"author":"author","createdAt":10,"sanction":2,"sanctionRank":8,"caseId":1,"reactions":[3,0,0,0,0,0,0,1]}
{"section":"posts","id":2,"threadId":1,"author":"author","createdAt":20,"text":"<é>"}
{"section":"posts","id":3,"threadId":1,"author":"author","createdAt":30,"deleted":true}
{"section":"cases","id":1,"postId":1,"author":"author","rulings":2,"appealUntil":150,"appealWindow":100,"appeals":1,"appealedVersion":1}
{"section":"rulers","caseId":1,"account":"owner","rulings":[1]}
{"section":"rulers","caseId":1,"account":"voter","rulings":[2]}
{"section":"log","id":1,"time":40,"actor":"owner","rank":5,"event":"ThreadRemoved","postId":1,"caseId":1}
{"section":"log","id":2,"time":45,"actor":"author","rank":1,"event":"CaseAppealed","postId":1,"caseId":1,"details":["appealId","7"]}
{"section":"log","id":3,"time":50,"actor":"dao","rank":8,"event":"ThreadModerated","postId":1,"caseId":1}
{"section":"log","id":4,"time":70,"event":"Other"}`

func upgraded(file string) ([]string, error) {
	lines, err := FromFirst("gno.land/r/old/forum", func(yield func(textfile.Line, error) bool) { textfile.Lines(strings.NewReader(file))(yield) })
	if err != nil {
		return nil, err
	}
	var texts []string
	for line, err := range lines {
		if err != nil {
			return nil, err
		}
		texts = append(texts, line.Text)
	}
	return texts, nil
}

func TestTheLogIsReplayedIntoRulingsAndAppeals(t *testing.T) {
	want := []string{
		`{"section":"accounts","address":"author","posts":1,"liveCases":1,"seated":false}`,
		`{"section":"accounts","address":"dao","seated":true}`,
		`{"section":"accounts","address":"owner","liveCases":1}`,
		`{"section":"accounts","address":"voter","liveCases":1}`,
		`{"section":"categories","id":1,"newestThreadsFirst":true,"threadOrder":1}`,
		`{"section":"threads","id":1,"firstPostId":1,"lastPostId":2,"lastPostAt":20,"sanction":1,"score":2}`,
		`{"section":"posts","id":1,"threadId":1,"author":"author","createdAt":10,"sanction":1,"sanctionRank":8,"caseId":1,"reactions":[3,0,0,0,0,0,0,1],"rulingIds":[2]}`,
		`{"section":"posts","id":2,"threadId":1,"author":"author","createdAt":20,"text":"<é>"}`,
		`{"section":"posts","id":3,"threadId":1,"author":"author","createdAt":30,"deleted":true}`,
		`{"section":"panels","id":1,"time":50,"voters":["voter"],"liveCases":1}`,
		`{"section":"rulings","id":1,"postId":1,"caseId":1,"sanction":2,"rank":5,"time":40,"by":"owner","logId":1,"appealUntil":140,"hearing":1}`,
		`{"section":"rulings","id":2,"postId":1,"caseId":1,"sanction":1,"rank":8,"time":50,"by":"dao","panelId":1,"logId":3,"appealUntil":170}`,
		`{"section":"cases","id":1,"postId":1,"author":"author","rulings":2,"appealUntil":150,"appealWindow":100,"appeals":1,"appealedVersion":1,"rulingId":2,"pendingAppeals":[1]}`,
		`{"section":"rulers","caseId":1,"account":"owner","rulings":[1]}`,
		`{"section":"rulers","caseId":1,"panelId":1,"rulings":[2]}`,
		`{"section":"appeals","caseId":1,"number":1,"rulingIds":[1],"version":1,"proposalId":7,"hearing":1}`,
	}
	got, err := upgraded(first)
	require.NoError(t, err)
	require.Len(t, got, len(want)+4)
	for i, line := range slices.Concat(want, strings.Split(first, "\n")[9:]) {
		require.JSONEq(t, line, got[i])
	}
}

func TestAFaultyFileIsRefusedByLine(t *testing.T) {
	for _, test := range []struct{ old, new, want string }{
		{"ThreadModerated", "Other", "line 7: case 1 counts 2 rulings and 1 appeals, but the log has 1 and 1"},
		{`"sanctionRank":8`, `"sanctionRank":7`, "line 4: post 1 has a sanction or a clearance that the log does not explain"},
		{`"sanctionRank":8`, `"sanctionRank":8,"clearedRank":3`, "line 4: post 1 has a sanction or a clearance"},
		{`"cases","id":1`, `"cases","id":2`, "line 10: this entry of the log is about case 1 on post 1, which the file lacks"},
		{`"deletedAt":40`, `"deleted":40`, "line 3: json: cannot unmarshal number"},
		{`"newestThreadsFirst":true`, `"newestThreadsFirst":1`, "line 2: json: cannot unmarshal number"},
	} {
		_, err := upgraded(strings.Replace(first, test.old, test.new, 1))
		require.ErrorContains(t, err, test.want)
	}
}

// Records are refused by line, or always give the same lines.
func FuzzFromFirst(f *testing.F) {
	f.Add(first)
	f.Add(strings.Replace(first, `"event":"Other"`, `"event":"AppealEnded","postId":1,"caseId":1,"details":["outcome","passed"]`, 1))
	f.Fuzz(func(t *testing.T, file string) {
		once, err := upgraded(file)
		if err != nil {
			require.Regexp(t, `^line \d+: `, err.Error())
			return
		}
		again, err := upgraded(file)
		require.NoError(t, err)
		require.Equal(t, once, again)
	})
}
