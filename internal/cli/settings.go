package cli

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/viper"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/input/typed"
	"polis/internal/model/casefile"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
	"polis/internal/value/safefile"
)

// config is the config file: flat settings, each named as its flag is.
type config struct {
	Output   string   `key:"output"`
	Lang     string   `key:"lang"`
	Jobs     string   `key:"jobs"`
	Product  string   `key:"product"`
	Dialect  string   `key:"csv_dialect"`
	RatesURL string   `key:"rates_url"`
	Products []string `key:"products"`
	Rates    []string `key:"rates"`
	Calendar []string `key:"calendar"`
	Tariffs  string   `key:"tariffs"`
	DataDir  string   `key:"data_dir"`
	Columns  string   `key:"columns"`
	Timeout  string   `key:"timeout"`
}

// newApp settles the language before any command is built, since the help is in it too.
func newApp(args []string, streams Streams) *app {
	a := &app{Streams: streams, settings: viper.New(), reads: safefile.RecordReads()}
	a.settings.SetEnvPrefix("POLIS")
	a.settings.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	a.settings.AutomaticEnv()
	a.configErr = a.readConfig(cmp.Or(earlyFlag(args, "config"), os.Getenv("POLIS_CONFIG")))
	chosen := cmp.Or(earlyFlag(args, "lang"), a.settings.GetString("lang"))
	if strings.HasPrefix(
		strings.ToLower(
			cmp.Or(chosen, os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage()),
		),
		"ru",
	) {
		a.lang = lang.Russian
	}
	a.chosenLang = chosen != ""
	return a
}

// earlyFlag finds a flag's value before cobra parses the command line.
func earlyFlag(args []string, name string) (value string) {
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		if joined, found := strings.CutPrefix(args[i], "--"+name+"="); found {
			value = joined
		} else if args[i] == "--"+name && i+1 < len(args) {
			value = args[i+1]
		}
	}
	return value
}

// readConfig gives viper the config file's settings. Our own reader parses it,
// so that a typo gets its line and a path is taken as relative to the file.
func (a *app) readConfig(path string) error {
	if path == "" {
		dir, err := os.UserConfigDir()
		path = filepath.Join(dir, "polis", "config.yaml")
		if _, statErr := os.Stat(path); err != nil || errors.Is(statErr, fs.ErrNotExist) {
			return nil //nolint:nilerr // no config file is the usual case
		}
	}
	a.configPath = path
	root, err := document.LoadOne(path)
	if document.IsEmpty(err) {
		return nil
	} else if err != nil {
		return err
	}
	var decoder decode.Decoder
	decode.Into(&decoder, root, &config{})
	if len(decoder.Problems) > 0 {
		return decoder.Problems.Err()
	}
	values := map[string]any{}
	for setting := range root.Children() {
		name, texts := strings.ReplaceAll(lexicon.Fold(setting.Key), "_", "-"), []string{setting.Text}
		for i, element := range slices.Collect(setting.Children()) {
			texts = append(texts[:i], element.Text)
		}
		for i, text := range texts {
			if text != "" &&
				slices.Contains([]string{"products", "rates", "calendar", "tariffs", "data-dir", "columns"}, name) {
				texts[i] = casefile.Beside(root, text)
			}
		}
		values[name] = strings.Join(texts, string(filepath.ListSeparator))
	}
	return a.settings.MergeConfigMap(values)
}

func (a *app) globalFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.String("lang", "", a.pick("wording: `en|ru`; tables and documents follow the locale by default",
		"язык: `en|ru`; таблицы и документы по умолчанию на языке системы"))
	flags.StringArray("products", nil, a.pick("your own products: a `DIR` that holds one, or a folder of them",
		"свои продукты: `ПАПКА` с одним продуктом или с несколькими"))
	flags.String("config", "",
		a.pick("settings `FILE` in place of the default one", "`ФАЙЛ` настроек вместо стандартного"))
	flags.String("data-dir", "",
		a.pick("the `DIR` that imported rates are kept in", "`ПАПКА`, где хранятся загруженные курсы"))
	complete(root, "lang", fixed([]string{"en", "ru"}))
	_ = root.MarkPersistentFlagDirname("products") // the flag is defined just above
}

func (a *app) bindSettings(command *cobra.Command, _ []string) error {
	if a.configErr != nil {
		return usageError{a.configErr}
	}
	if err := a.settings.BindPFlags(command.Flags()); err != nil {
		return err
	}
	if chosen := a.settings.GetString("lang"); chosen != "" {
		_, err := choose("--lang", chosen, []string{"en", "ru"})
		return err
	}
	return nil
}

// paths returns a repeatable flag's values or, from a variable or the config file, a list like PATH's.
func (a *app) paths(command *cobra.Command, name string) []string {
	if given, _ := command.Flags().GetStringArray(name); len(given) > 0 {
		return given
	}
	list, _ := a.settings.Get(name).(string)
	return filepath.SplitList(list)
}

func (a *app) jobs() (int, error) {
	const most = 256
	written := a.settings.GetString("jobs")
	if written == "" {
		return runtime.GOMAXPROCS(0), nil
	}
	jobs, err := typed.Count(written)
	if err != nil || jobs < 1 || jobs > most {
		return 0, usage("--jobs takes a number from 1 to {}", "в --jobs указывается число от 1 до {}", lang.Int(most))
	}
	return jobs, nil
}

// dataDir is where imported and fetched rates are kept; "" if the user has no home.
func (a *app) dataDir() string {
	if dir := a.settings.GetString("data-dir"); dir != "" {
		return dir
	}
	base := os.Getenv("XDG_DATA_HOME")
	if home, err := os.UserHomeDir(); base == "" && err == nil && runtime.GOOS != "windows" &&
		runtime.GOOS != "darwin" {
		base = filepath.Join(home, ".local", "share")
	} else if base == "" {
		base, _ = os.UserConfigDir()
	}
	if base == "" {
		return ""
	}
	return filepath.Join(base, "polis")
}

// timeout reads a length of time. A bare number is seconds.
func (a *app) timeout() (time.Duration, error) {
	written := cmp.Or(strings.TrimSpace(a.settings.GetString("timeout")), "20s")
	if strings.Trim(written, "0123456789.") == "" {
		written += "s"
	}
	timeout, err := time.ParseDuration(written)
	if err != nil || timeout <= 0 {
		return 0, usage("--timeout must be above zero, such as 20s", "--timeout должен быть больше нуля, например 20s")
	}
	return timeout, nil
}
