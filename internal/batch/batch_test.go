package batch_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"polis/internal/batch"
	"polis/internal/model/breakdown"
	"polis/internal/value/lang"
)

func stream(lines int) io.Reader { return strings.NewReader(strings.Repeat("{\"a\":1}\n", lines)) }

func input(r io.Reader) *batch.Input {
	return &batch.Input{Paths: []string{batch.StandardInput}, Stdin: r}
}

func same(items []batch.Item) []batch.Item {
	runtime.Gosched() // so that workers overtake each other
	return items
}

func TestOutputKeepsTheInputsOrder(t *testing.T) {
	next := 1
	err := batch.Run(t.Context(), input(stream(5000)).Items(), 8, same, func(items []batch.Item) error {
		for _, item := range items {
			if item.Document.Line != next {
				return fmt.Errorf("line %d came in place of %d", item.Document.Line, next)
			}
			next++
		}
		return nil
	})
	if err != nil || next != 5001 {
		t.Errorf("stopped at line %d: %v", next, err)
	}
}

func TestAFailedWriteStopsTheReading(t *testing.T) {
	const lines = 500_000
	in, full := input(stream(lines)), errors.New("disk full")
	if err := batch.Run(t.Context(), in.Items(), 2, same,
		func([]batch.Item) error { return full }); !errors.Is(err, full) ||
		in.BytesRead() > lines {
		t.Errorf("got %v after %d bytes", err, in.BytesRead())
	}
}

func TestAnInterruptDoesNotWaitForInput(t *testing.T) {
	silent, writer := io.Pipe()
	defer func() { _ = writer.Close() }()
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if err := batch.Run(ctx, input(silent).Items(), 2, same, func([]batch.Item) error { return nil }); !errors.Is(
		err,
		context.Canceled,
	) {
		t.Errorf("got %v", err)
	}
}

func TestACaseCutByAReadErrorIsNotWorkedOut(t *testing.T) {
	broken := io.MultiReader(strings.NewReader("a: 1\n---\nrepair: 100"), iotest.ErrReader(errors.New("bad sector")))
	var got []string
	for item := range input(broken).Items() {
		cases, _, _, err := item.Cases()
		got = append(got, fmt.Sprint(len(cases), err))
	}
	if want := "1 <nil>; 0 stdin: bad sector"; strings.Join(got, "; ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSummaryFindsDuplicateIDsAmongMany(t *testing.T) {
	var summary batch.Summary
	for i := range 20_002 {
		result := &breakdown.Result{Decision: breakdown.Pay, Currency: "RUB"}
		result.Add(breakdown.Step{Change: 1e15}) // together more than an Amount can hold
		summary.Add(&breakdown.Entry{ID: fmt.Sprint("C", i%20_000), Result: result})
	}
	got := lang.Style{Plain: true}.String(lang.Joined{Separator: "; ", Values: summary.Lines()})
	if want := "20002 results: pay 20002; Total: 200020000000000000.00 RUB; " +
		"Duplicate ids: 2, such as C0, C1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
