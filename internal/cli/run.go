package cli

import (
	"context"
	"sync"

	"polis/internal/batch"
	"polis/internal/calc/audit"
	"polis/internal/engine"
	"polis/internal/input/document"
	"polis/internal/input/register"
	"polis/internal/model/breakdown"
	"polis/internal/model/vocabulary"
	"polis/internal/output/render"
	"polis/internal/output/report"
	"polis/internal/value/lang"
	"polis/internal/value/lexicon"
)

// run is one command going through its input.
type run struct {
	*console
	name     vocabulary.Command
	engine   *engine.Engine
	out      *output
	progress *progress
	summary  batch.Summary
	cases    int
	assumed  assumptions
	// book is nil unless there are registers.
	book *register.Book
	// repeats is nil unless this is an audit.
	repeats audit.Repeats
	// portfolio is nil unless this is one.
	portfolio *report.Portfolio
}

// chunk is some entries, encoded by a worker and waiting their turn to be written.
type chunk struct {
	entries []breakdown.Entry
	encoded []byte
	ends    []int
	skipped []string
	// cases counts those that were read, with mistakes or not.
	cases int
	// pause says that whoever writes the input may be waiting for these.
	pause bool
}

var chunks = sync.Pool{New: func() any { return new(chunk) }}

// encode encodes the entries that are not encoded yet.
func (c *chunk) encode(out *output) {
	for i := len(c.ends); i < len(c.entries); i++ {
		c.encoded = out.Encode(c.encoded, &c.entries[i])
		c.ends = append(c.ends, len(c.encoded))
		if c.entries[i].Result != nil && !out.keepsResults {
			c.entries[i].Result.Compact()
		}
	}
}

func (r *run) through(ctx context.Context, input *batch.Input, jobs int) error {
	if r.name == vocabulary.Audit {
		r.repeats = audit.Repeats{}
	}
	err := batch.Run(ctx, input.ItemsAndPauses(), jobs, r.work, r.emit)
	r.progress.clear()
	if err != nil {
		return err
	}
	return r.conclude()
}

func (r *run) work(items []batch.Item) *chunk {
	c, _ := chunks.Get().(*chunk)
	waits := false
	for _, item := range items {
		if item.Pause {
			c.pause = true
			continue
		}
		if item.Claim == nil {
			// In an audit these results wait, since each must first be compared with those before it.
			waits = r.repeats != nil
			r.workOn(item, c)
		} else {
			c.cases++
			c.entries = append(c.entries, r.engine.WorkRows(item.Claim, r.name)...)
		}
		if !waits {
			c.encode(r.out)
		}
	}
	return c
}

func (r *run) workOn(item batch.Item, c *chunk) {
	cases, place, id, err := item.Cases()
	if err != nil {
		c.entries = append(c.entries, breakdown.Refusal(place, id, err))
	}
	c.cases += len(cases)
	for _, root := range cases {
		if item.InFolder && r.engine.Policy == "" && engine.IsPolicyFile(root, r.name) {
			c.skipped = append(c.skipped, root.Place())
		} else {
			c.entries = append(c.entries, r.engine.Work(root, r.name)...)
		}
	}
}

func (r *run) emit(c *chunk) error {
	defer r.progress.update()
	if err := r.out.guard.checkUnread(); err != nil {
		return err
	}
	r.cases += c.cases
	for _, place := range c.skipped {
		r.progress.clear()
		r.tell(lang.Say("{}: skipped, as it holds only a policy",
			"{}: пропущен, так как содержит только полис", lang.Raw(place)))
	}
	if r.repeats != nil {
		for i := range c.entries {
			r.repeats.Mark(&c.entries[i])
		}
		c.encode(r.out)
	}
	start := 0
	for i := range c.entries {
		if err := r.write(&c.entries[i], c.encoded[start:c.ends[i]]); err != nil {
			return r.out.failed(err)
		}
		start = c.ends[i]
	}
	pause := c.pause
	clear(c.entries)
	*c = chunk{entries: c.entries[:0], encoded: c.encoded[:0], ends: c.ends[:0]}
	chunks.Put(c)
	if pause {
		return r.out.failed(r.out.buffer.Flush())
	}
	return nil
}

func (r *run) write(entry *breakdown.Entry, encoded []byte) error {
	r.summary.Add(entry)
	if entry.Problems != nil {
		if err := r.out.buffer.Flush(); err != nil { // so that a terminal shows the two streams in order
			return err
		}
		r.progress.clear()
		r.report(entry.Problems)
	}
	if entry.Result != nil && !r.out.isReport && r.out.papers != nil {
		r.tellUnsaid(entry)
	}
	return r.out.Write(entry, encoded)
}

func (r *run) conclude() error {
	summary := &r.summary
	if err := r.out.guard.checkUnread(); err != nil {
		return err
	}
	if summary.Entries == 0 {
		return lang.Say("there are no cases in the input", "во входных файлах нет ни одного дела")
	}
	if err := r.checkGrouped(); err != nil {
		return err
	}
	if err := r.deliver(); err != nil {
		return err
	}
	r.tellAll(r.assumed.lines())
	if files := r.out.files; files != nil {
		r.tellAll(append(files.notices, lang.Formula("{}: {}", lang.Raw(files.pattern), files.count())))
	}
	// A report on the screen has its own totals.
	isTold := r.out.isReport && r.out.file == nil && r.out.format == render.Table && summary.Refused < summary.Entries
	switch {
	case isTold:
	case r.portfolio != nil:
		r.tellAll(r.portfolio.Lines())
	case summary.Entries > 1:
		r.tellAll(summary.Lines())
	}
	if r.book != nil && (!isTold || r.portfolio != nil && !r.book.Census().IsPlain()) && r.cases > 0 &&
		(summary.Entries > 1 || !r.book.Census().IsPlain()) {
		r.tellAll(r.book.Census().Lines())
	}
	if summary.Mistaken > 0 {
		return errReported
	}
	return nil
}

// checkGrouped refuses totals by a column that no register has.
func (r *run) checkGrouped() error {
	if r.portfolio != nil {
		return r.checkGroupings()
	}
	for i := 0; r.book != nil && r.cases > 0 && i < len(r.book.Grouped); i++ {
		if name := r.book.Grouped[i]; !r.book.HasColumn(name) {
			return usage("--by: no register has a column {}; {}", "--by: ни в одном реестре нет столбца {}; {}",
				lang.Quote(name), lexicon.Suggest(name, r.book.Headings()))
		}
	}
	return nil
}

// deliver finishes the output, unless it holds only mistakes and would pass for a result or replace something better.
func (r *run) deliver() error {
	out := r.out
	if r.summary.Refused == r.summary.Entries {
		switch {
		case out.replaces() && (out.format.ForPeople() || out.isReport || r.cases == 0 || out.guard.holdsOwnWork()):
			r.tell(lang.Say("Nothing was worked out, so {} is left as it was",
				"Ничего не рассчитано, поэтому файл {} оставлен без изменений", lang.Raw(out.name)))
			return nil
		case out.format.ForPeople() || out.isReport:
			return nil
		}
	}
	backup, err := out.finish()
	if backup != "" {
		r.tell(lang.Say(
			"{} was not a result of polis; what it held is kept as {}",
			"Файл {} не был результатом polis; прежнее содержимое сохранено в {}",
			lang.Raw(out.name),
			lang.Raw(backup),
		))
	}
	return err
}

// printOne prints a result that comes from the command line, not from a file.
func (o *outputOptions) printOne(ctx context.Context, a *console, name vocabulary.Command,
	work func() (*breakdown.Result, error)) error {
	out, err := o.open(ctx, a, render.Options{Command: name})
	if err != nil {
		return err
	}
	defer out.discard()
	var entry breakdown.Entry
	err = engine.Guard(document.NewNode("", 0), func() (err error) {
		entry.Result, err = work()
		return err
	})
	if err != nil {
		entry = breakdown.Refusal("", "", err)
	}
	r := &run{console: a, out: out, progress: &progress{}}
	c := &chunk{entries: []breakdown.Entry{entry}}
	c.encode(out)
	if err := r.emit(c); err != nil {
		return err
	}
	return r.conclude()
}
