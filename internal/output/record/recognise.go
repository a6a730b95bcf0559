package batch

import (
	"bufio"
	"errors"
	"io"
	"os"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// HoldsOnlyResults reports a file that is empty, or that holds nothing but what polis printed as JSON.
func HoldsOnlyResults(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	input := jsontext.NewDecoder(bufio.NewReader(file))
	for {
		switch input.PeekKind() {
		case '[', ']':
			_, err = input.ReadToken()
		default:
			err = readResult(input)
		}
		if err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

func readResult(input *jsontext.Decoder) error {
	var keys struct {
		Decision jsontext.Value `json:"decision"`
		Error    jsontext.Value `json:"error"`
		Policy   jsontext.Value `json:"policy"`
	}
	if err := json.UnmarshalDecode(input, &keys); err != nil {
		return err
	}
	if keys.Policy != nil || (keys.Decision == nil && keys.Error == nil) {
		return errors.New("not a result")
	}
	return nil
}
