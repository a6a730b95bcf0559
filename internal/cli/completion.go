package cli

import (
	"io"

	"github.com/spf13/cobra"

	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
)

// Shells lists those that completions are written for.
var Shells = []string{"bash", "zsh", "fish", "powershell"}

// WriteCompletion writes a shell's completion script.
func WriteCompletion(root *cobra.Command, shell string, out io.Writer) error {
	switch shell {
	case "bash":
		return root.GenBashCompletionV2(out, true)
	case "zsh":
		return root.GenZshCompletion(out)
	case "fish":
		return root.GenFishCompletion(out, true)
	default:
		return root.GenPowerShellCompletionWithDesc(out)
	}
}

func completionCommand(a *console) *cobra.Command {
	return &cobra.Command{
		Use:   "completion bash|zsh|fish|powershell",
		Short: a.pick("Print a shell's completion script", "Вывести сценарий автодополнения для оболочки"),
		Example: "  polis completion fish > ~/.config/fish/completions/polis.fish\n" +
			"  source <(polis completion bash)",
		Args:              a.arguments(1, 1),
		ValidArgsFunction: fixed(Shells),
		RunE: func(c *cobra.Command, args []string) error {
			shell, err := choose("completion", args[0], Shells)
			if err != nil {
				return err
			}
			return WriteCompletion(c.Root(), shell, a.Out)
		},
	}
}

func complete(command *cobra.Command, flag string, completer cobra.CompletionFunc) {
	if err := command.RegisterFlagCompletionFunc(flag, completer); err != nil {
		panic(err) // the flag is misspelt in our own code
	}
}

func offer[S ~string](names []S) ([]string, cobra.ShellCompDirective) {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = string(name)
	}
	return texts, cobra.ShellCompDirectiveNoFileComp
}

func fixed[S ~string](names []S) cobra.CompletionFunc { return cobra.FixedCompletions(offer(names)) }

// catalogNames picks names from the products, given the arguments typed so far.
type catalogNames func(catalog *product.Catalog, args []string) []string

// fromCatalog offers such names, or none if the products cannot be read.
func fromCatalog(load func() (*product.Catalog, error), names catalogNames) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		catalog, err := load()
		if err != nil {
			return offer[string](nil)
		}
		return offer(names(catalog, args))
	}
}

func productIDs(catalog *product.Catalog, _ []string) []string {
	ids, _ := offer(catalog.IDs())
	return ids
}

func firstProduct(catalog *product.Catalog, args []string) []string {
	if len(args) > 0 {
		return nil
	}
	return productIDs(catalog, args)
}

func plansOfFirst(catalog *product.Catalog, args []string) (plans []string) {
	for _, id := range catalog.IDs() {
		if p, err := catalog.Get(id); err == nil && (len(args) == 0 || args[0] == string(id)) {
			plans = append(plans, p.Words(vocabulary.Plans).IDs...)
		}
	}
	return plans
}
