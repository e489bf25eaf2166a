// Package browser tests the pages of `gnoforum dev` as a reader meets them. Its
// tests have the build tag browser, and need Chromium on the PATH or in CHROMIUM.
package browser
