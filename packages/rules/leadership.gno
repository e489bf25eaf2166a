package rules

import (
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
)

func SetLead(c *call, account string) {
	c.Authorize("")
	c.Target = optionalAccount(c, account)
	previous := c.Forum.Lead
	if c.Target == previous {
		unchanged(c, string(previous)+" is already the lead")
		return
	}

	c.Forum.Lead, c.Forum.Deputy = c.Target, ""
	c.DB.Save(c.Forum)
	report(c, "ForumSudoSet", "", "previous", string(previous))
}

func SetDeputy(c *call, account string) {
	deputy, previous := optionalAccount(c, account), c.Forum.Deputy
	authorizeStepDown(c, previous, deputy == "")
	switch {
	case deputy == "" && previous == "":
		refuse("there is no deputy")
	case deputy == "":
		c.Target = previous
	case deputy == previous, deputy == c.Forum.Lead, deputy == c.Forum.DAO:
		refuse(string(deputy) + " already ranks as deputy or higher")
	default:
		c.Target = deputy
	}

	c.Forum.Deputy = deputy
	c.DB.Save(c.Forum)
	report(c, "DeputySet", "", "deputy", string(deputy))
}

func SetSetting(c *call, key, value string) {
	c.Authorize("")
	inForce := loadSettings(c)
	setting, changed := applySetting(settings.OfForum(c.Forum, inForce), key, value)
	if indexOf(inForce.SetByDAO, setting.Key) >= 0 {
		requireRank(c, records.DAO, setting.Key+" was set")
	} else if c.Rank == records.DAO {
		inForce.SetByDAO, changed = append(inForce.SetByDAO, setting.Key), true
	}
	if !changed {
		unchanged(c, setting.Key+" is already "+setting.Value())
		return
	}

	c.DB.Save(c.Forum)
	c.DB.Save(inForce)
	report(c, "SettingSet", "", "key", setting.Key, "value", setting.Value())
}

// applySetting sets a key in the records that the settings are bound to.
func applySetting(all []settings.Setting, key, value string) (setting settings.Setting, changed bool) {
	setting, err := settings.Find(all, key)
	check(err)
	before := setting.Value()
	check(setting.Set(value))
	return setting, setting.Value() != before
}
