package forum

import (
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
)

// SetLead makes an account the lead, and clears the deputy. A blank leaves the
// seat empty.
func SetLead(cur realm, account string) {
	c := begin(cur, "SetLead")
	c.authorize("")
	c.target = optionalAccount(account)
	previous := c.forum.Lead
	if c.target == previous {
		unchanged(c, string(previous)+" is already the lead")
		return
	}

	c.forum.Lead, c.forum.Deputy = c.target, ""
	db.Save(c.forum)
	report(c, "ForumSudoSet", "", "previous", string(previous))
}

// SetDeputy makes an account the deputy. A blank leaves the seat empty, and is
// how the deputy steps down.
func SetDeputy(cur realm, account string) {
	c := begin(cur, "SetDeputy")
	deputy, previous := optionalAccount(account), c.forum.Deputy
	authorizeStepDown(c, previous, deputy == "")
	switch {
	case deputy == "" && previous == "":
		refuse("there is no deputy")
	case deputy == "":
		c.target = previous
	case deputy == previous, deputy == c.forum.Lead, deputy == c.forum.DAO:
		refuse(string(deputy) + " already ranks as deputy or higher")
	default:
		c.target = deputy
	}

	c.forum.Deputy = deputy
	db.Save(c.forum)
	report(c, "DeputySet", "", "deputy", string(deputy))
}

// SetSetting changes a setting of the forum, for future actions. One that the
// DAO has set, the DAO alone can change.
func SetSetting(cur realm, key, value string) {
	c := begin(cur, "SetSetting")
	c.authorize("")
	inForce := loadSettings()
	setting, changed := applySetting(settings.OfForum(inForce), key, value)
	if indexOf(inForce.SetByDAO, setting.Key) >= 0 {
		requireRank(c, records.DAO, setting.Key+" was set")
	} else if c.rank == records.DAO {
		inForce.SetByDAO, changed = append(inForce.SetByDAO, setting.Key), true
	}
	if !changed {
		unchanged(c, setting.Key+" is already "+setting.Value())
		return
	}

	db.Save(inForce)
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
