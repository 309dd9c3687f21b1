// Package static holds the files of the site that are not compiled.
package static

import "embed"

// Files are put together by the package site.
//
//go:embed *.css *.js *.html *.svg *.webmanifest
var Files embed.FS
