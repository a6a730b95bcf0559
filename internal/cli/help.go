package cli

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

var russianUsage = strings.NewReplacer("Usage:", "Вызов:", "Examples:", "Примеры:", "Available Commands:", "Команды:",
	"Global Flags:", "Общие флаги:", "Flags:", "Флаги:",
	`Use "{{.CommandPath}} [command] --help" for more information about a command.`,
	`Подробнее о команде: {{.CommandPath}} КОМАНДА --help`, "[command]", "КОМАНДА", "{{.UseLine}}",
	"{{russianUse .UseLine}}", ".LocalFlags.FlagUsages", "flagLines .LocalFlags", ".InheritedFlags.FlagUsages",
	"flagLines .InheritedFlags")

func init() {
	cobra.AddTemplateFunc("russianUse", strings.NewReplacer("[flags]", "[флаги]").Replace)
	cobra.AddTemplateFunc("flagLines", flagLines)
}

var flagLine = regexp.MustCompile(`(?m)^( +-.*?)  +(\S.*)$`)

// flagLines aligns flags by letters; pflag counts bytes, which Cyrillic puts out of line.
func flagLines(flags *pflag.FlagSet) string {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 3, ' ', 0)
	_, _ = io.WriteString(columns,
		flagLine.ReplaceAllString(flags.FlagUsages(), "$1\t$2")) // a strings.Builder cannot fail
	_ = columns.Flush()
	return text.String()
}

// localise puts cobra's own help and flag errors into the user's language.
func (c *console) localise(root *cobra.Command) {
	root.SetFlagErrorFunc(flagError)
	root.PersistentFlags().BoolP("help", "h", false, c.pick("show this help", "показать эту справку"))
	root.Flags().Bool("version", false, c.pick("print the version", "показать версию"))
	root.SetVersionTemplate("polis {{.Version}}\n")
	root.InitDefaultHelpCmd()
	for _, command := range root.Commands() {
		if command.Name() == "help" {
			command.Short, command.Long = c.pick("Help about any command", "Справка по любой команде"), ""
			command.Example = "  polis help settle"
		}
	}
	if c.lang == lang.Russian {
		root.SetUsageTemplate(russianUsage.Replace(root.UsageTemplate()))
	}
}

func flagError(command *cobra.Command, err error) error {
	var unknown *pflag.NotExistError
	var bare *pflag.ValueRequiredError
	var invalid *pflag.InvalidValueError
	switch {
	case errors.As(err, &unknown):
		var names []string
		command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
		return usage("unknown flag {}; {}", "неизвестный флаг {}; {}", lang.Quote(unknown.GetSpecifiedName()),
			lexicon.Suggest(unknown.GetSpecifiedName(), names))
	case errors.As(err, &bare):
		return usage("--{} needs a value", "для --{} нужно значение", lang.Raw(bare.GetFlag().Name))
	case errors.As(err, &invalid):
		return usage("{} is not a value for --{}", "значение {} не подходит для --{}", lang.Quote(invalid.GetValue()),
			lang.Raw(invalid.GetFlag().Name))
	}
	return usageError{err}
}

const many = 1 << 30

func (c *console) arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usage("wrong number of arguments; write: {} {}", "неверное число аргументов; пишите так: {} {}",
				lang.Raw(command.Parent().CommandPath()), lang.Raw(command.Use))
		}
		return nil
	}
}

func (c *console) subcommandOnly(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, sub := range command.Commands() {
		if sub.IsAvailableCommand() {
			names = append(names, sub.Name())
		}
	}
	return usage("unknown command {}; {}", "неизвестная команда {}; {}", lang.Quote(args[0]),
		lexicon.Suggest(args[0], names))
}

// choose returns the allowed value that a flag or an argument names.
func choose[T ~string](what, typed string, allowed []T) (T, error) {
	if at := slices.IndexFunc(allowed, func(v T) bool { return strings.EqualFold(string(v), typed) }); at >= 0 {
		return allowed[at], nil
	}
	return "", usage("{} cannot be {}; {}", "{} не может быть {}; {}", lang.Raw(what), lang.Quote(typed),
		lexicon.Suggest(typed, allowed))
}
