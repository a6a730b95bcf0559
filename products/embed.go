// Package products embeds the built-in rulebooks.
package products

import "embed"

// Files holds each product's folder, without its cases.
//
//go:embed */*.yaml
var Files embed.FS
