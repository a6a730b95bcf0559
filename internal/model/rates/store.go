package rates

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

// Store is the folder of rates that the user has imported or fetched. Each
// import is a file of its own, named by its turn and its content, so two imports at once
// cannot lose each other's rates, and the later of two that disagree wins.
type Store struct{ Dir string }

var storeHeader = []string{"series", "currency", "date", "roubles", "source"}

// Save keeps series, atomically.
func (s Store) Save(all []Series) error {
	rows := [][]string{storeHeader}
	for i, series := range all {
		origin := lang.Style{}.String(series.Source)
		for _, record := range series.Records {
			rows = append(rows, []string{
				fmt.Sprint(i + 1),
				string(series.Currency),
				record.Date.String(),
				record.Rate.String(),
				origin,
			})
		}
	}
	var content bytes.Buffer
	if err := errors.Join(csv.NewWriter(&content).WriteAll(rows), os.MkdirAll(s.Dir, 0o750)); err != nil {
		return problem.InFile(s.Dir, err)
	}
	digest := sha256.Sum256(content.Bytes())
	ending := fmt.Sprintf("-%x.csv", digest[:6])
	earlier, err := s.files()
	if err != nil {
		return err
	}
	turn := 1
	if len(earlier) > 0 {
		turn = earlier[0].turn + 1
	}
	path := filepath.Join(s.Dir, fmt.Sprintf("import-%06d%s", turn, ending))
	if err := safefile.Write(path, content.Bytes()); err != nil {
		return problem.InFile(path, err)
	}
	for _, file := range earlier {
		if strings.HasSuffix(file.path, ending) {
			_ = os.Remove(file.path) // a copy that stays does no harm
		}
	}
	return nil
}

// kept is one import's file. One that release 0.1 stored has no turn, and is ordered by its time.
type kept struct {
	path     string
	turn     int
	modified time.Time
}

// files returns the imports, the latest first.
func (s Store) files() (files []kept, err error) {
	entries, err := os.ReadDir(s.Dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, problem.InFile(s.Dir, err)
	}
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && filepath.Ext(entry.Name()) == ".csv" {
			file := kept{path: filepath.Join(s.Dir, entry.Name()), modified: info.ModTime()}
			_, _ = fmt.Sscanf(entry.Name(), "import-%d-", &file.turn) // any other name leaves it 0
			files = append(files, file)
		}
	}
	slices.SortStableFunc(files, func(a, b kept) int { return cmp.Or(b.turn-a.turn, b.modified.Compare(a.modified)) })
	return files, nil
}

// Load returns everything that is kept, the latest import first.
func (s Store) Load() (all []Series, err error) {
	files, err := s.files()
	for _, file := range files {
		series, ok := readKept(file.path)
		if !ok {
			return nil, problem.InFile(file.path,
				lang.Say("this file of kept rates cannot be read; delete it and import the rates again",
					"файл сохранённых курсов не читается; удалите его и загрузите курсы заново"))
		}
		all = append(all, series...)
	}
	return all, err
}

func readKept(path string) (all []Series, ok bool) {
	data, err := safefile.Read(path)
	if err != nil {
		return nil, false
	}
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || len(rows) == 0 || !slices.Equal(rows[0], storeHeader) {
		return nil, false
	}
	for i, row := range rows[1:] {
		date, dateErr := calendar.ParseISO(row[2])
		rate, rateErr := typed.Number(row[3])
		continues := i > 0 && row[0] == rows[i][0]
		if dateErr != nil || rateErr != nil || rate.Sign() <= 0 || (continues && row[2] <= rows[i][2]) {
			return nil, false
		}
		if !continues {
			all = append(all, Series{Currency: money.Currency(row[1]), Source: lang.Raw(row[4])})
		}
		last := &all[len(all)-1]
		last.Records = append(last.Records, Record{date, rate})
	}
	return all, true
}
