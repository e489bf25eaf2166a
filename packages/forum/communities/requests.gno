package communities

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func RequestToJoin(c *call.Call, communityID uint64, note string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	request := &membership.Request{Community: communityID, Account: c.Actor}
	if rank := c.Member.Rank(c.Forum, nil); rank > records.Guest {
		call.Refuse(string(c.Actor) + " already ranks as " + records.RankName(rank) + " in " + community.Slug)
	}
	if c.DB.Load(request) {
		call.Refuse(string(c.Actor) + " has already asked to join " + community.Slug + "; wait, or withdraw it with AnswerRequest")
	}
	note, err := input.Text("note", note, limits.ShortText)
	call.Check(err)

	request.Time, request.Note = c.Now, note
	membership.SaveRequest(c.DB, request)
	call.Deliver(c, inbox.StaffBox(communityID), inbox.Request, 0)
	c.Emit("JoinRequested")
}

func AnswerRequest(c *call.Call, communityID uint64, account string, accept bool) {
	c.LoadCommunity(communityID)
	applicant := c.ReadAccount(account)
	c.AuthorizeStepDown(applicant, !accept)
	if !membership.EraseRequest(c.DB, communityID, applicant) {
		call.Refuse(string(applicant) + " has not asked to join " + c.Place.Community.Slug)
	}
	if applicant == c.Actor && !accept {
		c.Emit("RequestWithdrawn")
		return
	}

	c.Target = applicant
	call.Notify(c, applicant, inbox.Request, c.Report("RequestAnswered", "", "accepted", strconv.FormatBool(accept)))
	if member := records.LoadMember(c.DB, applicant, communityID); accept && member.Role == 0 {
		member.Role = records.Contributor
		membership.SaveMember(c.DB, member)
		c.Report("RoleSet", "", "role", records.RankName(member.Role))
	}
}
