package settings

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Settings are the forum's settings but those that posting needs, which are in
// records.Forum. Durations are in seconds.
type Settings struct {
	FlagDeposit, AppealDeposit       int64
	ModeratorStake, ModeratorPenalty int64

	HideFlags, ProposeScore, FlagsPerDay                   uint64
	AppealWindow, UnstakeDelay, PostLifetime, CaseLifetime uint64

	MaxCommunities         uint64
	LeadCreatesCommunities bool
	SetByDAO               []string // keys that only the DAO may change
}

func (s *Settings) Layout() (table int, key, fields []any) {
	return tables.Settings, nil, []any{
		"flagDeposit", &s.FlagDeposit, "appealDeposit", &s.AppealDeposit,
		"moderatorStake", &s.ModeratorStake, "moderatorPenalty", &s.ModeratorPenalty,
		"hideFlags", &s.HideFlags, "proposeScore", &s.ProposeScore, "flagsPerDay", &s.FlagsPerDay,
		"appealWindow", &s.AppealWindow, "unstakeDelay", &s.UnstakeDelay,
		"postLifetime", &s.PostLifetime, "caseLifetime", &s.CaseLifetime,
		"maxCommunities", &s.MaxCommunities, "leadCreatesCommunities", &s.LeadCreatesCommunities, "setByDao", &s.SetByDAO,
	}
}

// InForce returns the stored settings.
func InForce(db store.DB) *Settings {
	inForce := &Settings{}
	db.Load(inForce)
	return inForce
}
