// Package version says which polis this is.
package version

// Version is recorded in every result. The Makefile adds the commit to it.
var Version = "0.1.0"
