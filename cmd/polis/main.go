// Command polis settles claims, quotes policies and works out refunds under real rulebooks.
package main

import (
	"os"

	"polis/internal/cli"
)

func main() { os.Exit(cli.Main()) }
