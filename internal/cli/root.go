// Package cli is the command line: flags and wiring, with no insurance logic.
package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/viper"
	terminal "golang.org/x/term"

	"polis/internal/model/vocabulary"
	"polis/internal/output/safetext"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
	"polis/internal/value/version"
)

// Exit codes.
const (
	exitOK          = 0
	exitRefused     = 1 // a case, a file or the output failed
	exitUsage       = 2
	exitInterrupted = 130
)

// Streams are the standard streams of a run.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// app is what the commands share.
type app struct {
	Streams
	settings *viper.Viper
	// lang is for people; chosenLang says that the user named it, so JSON and CSV take it too.
	lang       lang.Lang
	chosenLang bool
	// configPath is the settings file that was read, or "".
	configPath string
	configErr  error
	reads      *safefile.Reads
}

// usageError is a mistake on the command line.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usage(en, ru string, values ...lang.Value) error { return usageError{lang.Say(en, ru, values...)} }

// errReported ends a run with exit 1 after its mistakes have been printed.
var errReported = errors.New("reported")

// ballast is never touched, so it takes no memory. It only makes the heap look
// larger: a batch keeps so little alive that the collector would otherwise run
// every few hundred claims. A memory limit would thrash on one very large case.
var ballast []byte

// TuneCollector spaces garbage collections about 25 MiB apart, unless the user has tuned them.
func TuneCollector() {
	if ballast == nil && os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		ballast = make([]byte, 32<<20)
		debug.SetGCPercent(70)
	}
}

// Main runs polis as a process.
func Main() int {
	TuneCollector()
	// Subscribing would undo nohup, or a shell's choice for a job in the background.
	signals := slices.DeleteFunc([]os.Signal{os.Interrupt, syscall.SIGHUP}, signal.Ignored)
	ctx, stop := signal.NotifyContext(context.Background(), append(signals, syscall.SIGTERM)...)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	ended := make(chan int, 1)
	go func() { ended <- Run(ctx, os.Args[1:], Streams{os.Stdin, os.Stdout, os.Stderr}) }()
	select {
	case code := <-ended:
		return code
	case <-ctx.Done():
	}
	// A command tidies up and ends by itself, unless it is in the middle of some long piece of work.
	const patience = 500 * time.Millisecond
	select {
	case code := <-ended:
		return code
	case <-time.After(patience):
		return exitInterrupted
	}
}

// Run runs one command line and returns its exit code.
func Run(ctx context.Context, args []string, streams Streams) int {
	a := newApp(args, streams)
	defer a.reads.Stop()
	root := a.rootCommand()
	root.SetArgs(append([]string{}, args...))
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errReported):
		return exitRefused
	case ctx.Err() != nil:
		a.tell(lang.T("polis: interrupted; the output is not complete", "polis: работа прервана, вывод неполный"))
		return exitInterrupted
	}
	a.report(problem.Of(err))
	if errors.As(err, new(usageError)) {
		a.tell(lang.Say("See {} --help", "См. {} --help", lang.Raw(command.CommandPath())))
		return exitUsage
	}
	return exitRefused
}

// Root returns the command tree in English, for generating completions and manual pages.
func Root() *cobra.Command {
	return (&app{Streams: Streams{os.Stdin, os.Stdout, os.Stderr}, settings: viper.New()}).rootCommand()
}

func (a *app) pick(en, ru string) string { return a.lang.Pick(en, ru) }

// tell writes a line to standard error, where a failure to write has nowhere to be reported.
func (a *app) tell(message lang.Value) {
	_, _ = io.WriteString(a.Err, safetext.Sentence(a.lang, message)+"\n")
}

func (a *app) report(problems problem.List) {
	_, _ = io.WriteString(a.Err, safetext.Problems(a.lang, problems))
}

func (a *app) print(text string) error {
	_, err := io.WriteString(a.Out, text)
	return err
}

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && terminal.IsTerminal(int(file.Fd()))
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use: "polis",
		Short: a.pick("Claims, quotes and refunds under real Russian rulebooks",
			"Выплаты, премии и возвраты по реальным правилам страхования"),
		Long: a.pick(
			"polis reads a YAML or JSON case, applies its product's rulebook, and prints a breakdown\nwith a "+
				"clause on every line. It is not the insurers' own tool.",
			"polis читает файл дела (YAML или JSON), применяет правила страхования и выводит расчёт\nсо ссылкой на "+
				"пункт в каждой строке. Это не официальный инструмент страховщиков.",
		),
		Example: a.pick(`  polis products                              # which rulebooks there are
  polis init reso-property --out claim.yaml   # a commented case to fill in
  polis settle claim.yaml
  polis settle claim.yaml --lang ru -o pdf --out act.pdf
  polis audit register.xlsx --out audit.xlsx`,
			`  polis products                              # какие правила есть
  polis init reso-property --out delo.yaml    # заготовка дела с пояснениями
  polis settle delo.yaml
  polis settle delo.yaml -o pdf --out akt.pdf
  polis audit reestr.xlsx --out proverka.xlsx`),
		Version:           version.Version,
		Args:              a.subcommandOnly,
		RunE:              func(c *cobra.Command, _ []string) error { return c.Help() },
		PersistentPreRunE: a.bindSettings,
		SilenceErrors:     true,
		SilenceUsage:      true,
		DisableAutoGenTag: true,
	}
	root.SetIn(a.In)
	root.SetOut(a.Out)
	root.SetErr(a.Err)
	a.globalFlags(root)
	root.AddCommand(a.calculation(vocabulary.Settle), a.calculation(vocabulary.Quote), a.calculation(vocabulary.Refund),
		a.convertCommand(), a.calculation(vocabulary.Audit), a.interestCommand(), a.estimateCommand(), a.initCommand(),
		a.validateCommand(), a.checklistCommand(), a.productsCommand(), a.explainCommand(), a.testCommand(),
		a.ratesCommand(), a.schemaCommand(), a.completionCommand(), a.versionCommand())
	a.localise(root)
	return root
}

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   a.pick("Print the version", "Показать версию"),
		Example: "  polis version",
		Args:    a.arguments(0, 0),
		RunE:    func(*cobra.Command, []string) error { return a.print("polis " + version.Version + "\n") },
	}
}
