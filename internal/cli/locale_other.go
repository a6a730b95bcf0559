//go:build !windows

package cli

// systemLanguage has nothing to add to the locale variables.
func systemLanguage() string { return "" }
