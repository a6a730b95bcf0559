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

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/casefile"
	"polis/internal/model/rates"
)

// settings is what the config file and the POLIS_ variables say, each named as its flag is. A command's options start
// from them, and its flags then override those.
type settings struct {
	Output     string   `key:"output"`
	Lang       string   `key:"lang"`
	Jobs       string   `key:"jobs"`
	Product    string   `key:"product"`
	Dialect    string   `key:"csv_dialect"`
	RatesURL   string   `key:"rates_url"`
	Products   []string `key:"products"`
	Rates      []string `key:"rates"`
	Calendar   []string `key:"calendar"`
	Tariffs    string   `key:"tariffs"`
	DataDir    string   `key:"data_dir"`
	Columns    string   `key:"columns"`
	Letterhead string   `key:"letterhead"`
	Timeout    string   `key:"timeout"`
	Strict     bool     `key:"strict"`
	Verbose    bool     `key:"verbose"`

	// These two have a variable, but no key in the file.
	Policy       string
	Alternatives bool

	// path is the config file that was read, or "".
	path string
}

// loadSettings reads a config file, or the default one for "", and then the variables over it.
func loadSettings(path string) (*settings, error) {
	s := &settings{}
	err := s.readFile(path)
	variables := viper.New()
	variables.SetEnvPrefix("POLIS")
	variables.AutomaticEnv()
	for name, value := range map[string]*string{
		"output": &s.Output, "lang": &s.Lang, "jobs": &s.Jobs, "product": &s.Product, "csv_dialect": &s.Dialect,
		"rates_url": &s.RatesURL, "tariffs": &s.Tariffs, "data_dir": &s.DataDir, "columns": &s.Columns,
		"timeout": &s.Timeout, "policy": &s.Policy, "letterhead": &s.Letterhead,
	} {
		*value = cmp.Or(variables.GetString(name), *value)
	}
	for name, paths := range map[string]*[]string{"products": &s.Products, "rates": &s.Rates, "calendar": &s.Calendar} {
		if list := variables.GetString(name); list != "" {
			*paths = filepath.SplitList(list)
		}
	}
	for name, value := range map[string]*bool{
		"alternatives": &s.Alternatives, "strict": &s.Strict, "verbose": &s.Verbose,
	} {
		if variables.IsSet(name) {
			*value = variables.GetBool(name)
		}
	}
	return s, err
}

// readFile uses our own reader, so that a typo gets its line and a path is taken as relative to the file.
func (s *settings) readFile(path string) error {
	if path == "" {
		dir, err := os.UserConfigDir()
		path = filepath.Join(dir, "polis", "config.yaml")
		if _, statErr := os.Stat(path); err != nil || errors.Is(statErr, fs.ErrNotExist) {
			return nil //nolint:nilerr // no config file is the usual case
		}
	}
	s.path = path
	root, err := document.LoadOne(path)
	if document.IsEmpty(err) {
		return nil
	} else if err != nil {
		return err
	}
	var decoder decode.Decoder
	decode.Into(&decoder, root, s)
	for _, path := range []*string{&s.Tariffs, &s.DataDir, &s.Columns, &s.Letterhead} {
		if *path != "" {
			*path = casefile.Beside(root, *path)
		}
	}
	for _, paths := range []*[]string{&s.Products, &s.Rates, &s.Calendar} {
		*paths = slices.DeleteFunc(*paths, func(path string) bool { return path == "" })
		for i, path := range *paths {
			(*paths)[i] = casefile.Beside(root, path)
		}
	}
	return decoder.Problems.Err()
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

// store is where imported and fetched rates are kept. It has no folder if the user has no home.
func (s *settings) store() rates.Store {
	if s.DataDir != "" {
		return rates.Store{Dir: filepath.Join(s.DataDir, "rates")}
	}
	base := os.Getenv("XDG_DATA_HOME")
	home, err := os.UserHomeDir()
	switch {
	case base != "":
	case err == nil && runtime.GOOS != "windows" && runtime.GOOS != "darwin":
		base = filepath.Join(home, ".local", "share")
	default:
		base, _ = os.UserConfigDir()
	}
	if base == "" {
		return rates.Store{}
	}
	return rates.Store{Dir: filepath.Join(base, "polis", "rates")}
}

// flags declares a command's flags in the user's language. What a variable holds already stays until its flag is given.
type flags struct {
	*console
	command *cobra.Command
	set     *pflag.FlagSet
}

func (c *console) flagsOf(command *cobra.Command) flags { return flags{c, command, command.Flags()} }

// text declares a flag with a value. name may carry a short form: "output,o".
func (f flags) text(value *string, name, en, ru string) {
	kept := *value
	name, short, _ := strings.Cut(name, ",")
	f.set.StringVarP(value, name, short, "", f.pick(en, ru))
	*value = kept
}

// list declares a flag that may be repeated.
func (f flags) list(values *[]string, name, en, ru string) {
	kept := *values
	f.set.StringArrayVar(values, name, nil, f.pick(en, ru))
	*values = kept
}

func (f flags) toggle(value *bool, name, en, ru string) {
	kept := *value
	f.set.BoolVar(value, name, false, f.pick(en, ru))
	*value = kept
}
