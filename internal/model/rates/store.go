package rates

import (
	"bytes"
	"crypto/sha256"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"polis/internal/input/typed"
	"polis/internal/value/calendar"
	"polis/internal/value/lang"
	"polis/internal/value/money"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

// Store is the folder of rates that the user has imported or fetched. Each
// import is a file of its own, named by its content, so two imports at once
// cannot lose each other's rates and a repeated one adds nothing.
type Store struct{ Dir string }

var storeHeader = []string{"series", "currency", "date", "roubles", "source"}

// Save keeps series, atomically.
func (s Store) Save(all []Series) error {
	rows := [][]string{storeHeader}
	for i, series := range all {
		origin := lang.Style{}.String(series.Source)
		for _, record := range series.Records {
			rows = append(rows, []string{fmt.Sprint(i + 1), string(series.Currency), record.Date.String(), record.Rate.String(), origin})
		}
	}
	var content bytes.Buffer
	if err := errors.Join(csv.NewWriter(&content).WriteAll(rows), os.MkdirAll(s.Dir, 0o750)); err != nil {
		return problem.InFile(s.Dir, err)
	}
	digest := sha256.Sum256(content.Bytes())
	path := filepath.Join(s.Dir, fmt.Sprintf("%s-%x.csv", all[0].Records[0].Date, digest[:6]))
	return problem.InFile(path, safefile.Write(path, content.Bytes()))
}

// Load returns everything that is kept.
func (s Store) Load() ([]Series, error) {
	entries, err := os.ReadDir(s.Dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, problem.InFile(s.Dir, err)
	}
	var all []Series
	for _, entry := range entries {
		if path := filepath.Join(s.Dir, entry.Name()); filepath.Ext(path) == ".csv" {
			series, ok := readKept(path)
			if !ok {
				return nil, problem.InFile(path, lang.Say("this file of kept rates cannot be read; delete it and import the rates again",
					"файл сохранённых курсов не читается; удалите его и загрузите курсы заново"))
			}
			all = append(all, series...)
		}
	}
	return all, nil
}

func readKept(path string) (all []Series, ok bool) {
	data, err := os.ReadFile(path)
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
