package batch

import (
	"context"
	"iter"

	"polis/internal/input/document"
)

// A chunk is big enough that handing it over costs nothing, and small enough that memory stays flat.
const chunkItems, chunkBytes = 64, 256 << 10

// Run works on items in chunks, on several workers, and emits the outputs in
// input order. It stops at the first error from emit, or when ctx is done.
func Run[Output any](
	ctx context.Context,
	items iter.Seq[Item],
	jobs int,
	work func([]Item) Output,
	emit func(Output) error,
) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	type job struct {
		items []Item
		done  chan Output
	}
	// The spare chunks keep workers busy while the reader or the writer waits for a core; more would only cost memory.
	inFlight := jobs + 8
	todo, queue := make(chan job, inFlight), make(chan job, inFlight)
	for range jobs {
		go func() {
			for j := range todo {
				j.done <- parseAndWork(j.items, work)
			}
		}()
	}
	go func() {
		defer close(queue)
		defer close(todo)
		for chunk := range chunks(items) {
			j := job{chunk, make(chan Output, 1)}
			select {
			case queue <- j:
				todo <- j
			case <-ctx.Done():
				return
			}
		}
	}()
	for {
		select {
		case j, more := <-queue:
			if !more {
				return ctx.Err()
			}
			if err := emitWhenDone(ctx, j.done, emit); err != nil {
				return err
			}
		case <-ctx.Done(): // the reader may be waiting on standard input, so it is not waited for
			return ctx.Err()
		}
	}
}

// emitWhenDone does not wait for a slow case once the run has been stopped.
func emitWhenDone[Output any](ctx context.Context, done <-chan Output, emit func(Output) error) error {
	select {
	case output := <-done:
		return emit(output)
	case <-ctx.Done():
		return ctx.Err()
	}
}

func chunks(items iter.Seq[Item]) iter.Seq[[]Item] {
	return func(yield func([]Item) bool) {
		chunk, size := make([]Item, 0, chunkItems), 0
		for item := range items {
			chunk = append(chunk, item)
			if item.Document != nil {
				size += len(item.Document.Text)
			}
			if len(chunk) == chunkItems || size >= chunkBytes || item.Pause {
				if !yield(chunk) {
					return
				}
				chunk, size = make([]Item, 0, chunkItems), 0
			}
		}
		if len(chunk) > 0 {
			yield(chunk)
		}
	}
}

// parseAndWork reuses the items' nodes afterwards, so an output must hold none.
func parseAndWork[Output any](items []Item, work func([]Item) Output) Output {
	documents := make([]*document.Document, 0, len(items))
	for _, item := range items {
		if item.Document != nil {
			documents = append(documents, item.Document)
		}
	}
	document.ParseAhead(documents)
	output := work(items)
	for _, document := range documents {
		document.Release()
	}
	return output
}
