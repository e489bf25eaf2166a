// Package gnoforum carries the Gno sources inside the gnoforum tool, so that
// it works without a checkout.
package gnoforum

import "embed"

// Sources holds the packages, realms and daos folders.
//
//go:embed packages realms daos
var Sources embed.FS
