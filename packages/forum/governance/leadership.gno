package governance

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
)

func SetLead(c *call.Call, account string) {
	c.Authorize("")
	c.Target = c.OptionalAccount(account)
	previous := c.Forum.Lead
	if c.Target == previous {
		c.Unchanged(string(previous) + " is already the lead")
		return
	}

	c.Forum.Lead, c.Forum.Deputy = c.Target, ""
	c.DB.Save(c.Forum)
	c.Report("ForumSudoSet", "", "previous", string(previous))
}

func SetDeputy(c *call.Call, account string) {
	deputy, previous := c.OptionalAccount(account), c.Forum.Deputy
	c.AuthorizeStepDown(previous, deputy == "")
	switch {
	case deputy == "" && previous == "":
		call.Refuse("there is no deputy")
	case deputy == "":
		c.Target = previous
	case deputy == previous, deputy == c.Forum.Lead, deputy == c.Forum.DAO:
		call.Refuse(string(deputy) + " already ranks as deputy or higher")
	default:
		c.Target = deputy
	}

	c.Forum.Deputy = deputy
	c.DB.Save(c.Forum)
	c.Report("DeputySet", "", "deputy", string(deputy))
}

func SetSetting(c *call.Call, key, value string) {
	c.Authorize("")
	inForce := settings.InForce(c.DB)
	setting, changed, err := settings.Apply(settings.OfForum(c.Forum, inForce), key, value)
	call.Check(err)
	if call.IndexOf(inForce.SetByDAO, setting.Key) >= 0 {
		c.RequireRank(records.DAO, setting.Key+" was set")
	} else if c.Rank == records.DAO {
		inForce.SetByDAO, changed = append(inForce.SetByDAO, setting.Key), true
	}
	if !changed {
		c.Unchanged(setting.Key + " is already " + setting.Value())
		return
	}

	c.DB.Save(c.Forum)
	c.DB.Save(inForce)
	c.Report("SettingSet", "", "key", setting.Key, "value", setting.Value())
}
