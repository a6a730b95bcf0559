package cli

import (
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"polis/internal/batch"
	"polis/internal/value/lang"
)

// progress is a bar on standard error. It shows only on a terminal that the
// results are not going to, and only once a run has gone on for a moment.
type progress struct {
	input   *batch.Input
	out     io.Writer // nil if there is to be no bar
	started time.Time
	lang    lang.Lang
	// files is the papers being written, or nil.
	files *paperFiles
	// mutex is needed since the reader of registers reports its rows while the writer reports its results.
	mutex sync.Mutex
	bar   *progressbar.ProgressBar
}

func (c *console) newProgress(input *batch.Input, out *output) *progress {
	if !isTerminal(c.Err) || (out.file == nil && out.files == nil && isTerminal(c.Out) && !out.isReport) {
		return &progress{}
	}
	p := &progress{input: input, out: c.Err, started: time.Now(), files: out.files, lang: c.lang}
	input.Book.OnRows = func(count int) {
		p.show(lang.Style{Lang: c.lang}.String(lang.Say("rows read: {}", "прочитано строк: {}", lang.Int(count))))
	}
	return p
}

func (p *progress) update() {
	description := ""
	if p.files != nil {
		description = lang.Style{Lang: p.lang}.String(p.files.count())
	}
	p.show(description)
}

func (p *progress) show(description string) {
	const patience, refresh = 300 * time.Millisecond, 100 * time.Millisecond
	if p.out == nil || time.Since(p.started) < patience && description == "" {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar == nil {
		size := p.input.Size()
		if p.files != nil {
			size = -1 // a register is read whole before its first paper, so its size says nothing of how many are left
		}
		p.bar = progressbar.NewOptions64(size,
			progressbar.OptionSetWriter(p.out), progressbar.OptionThrottle(refresh),
			progressbar.OptionShowBytes(p.files == nil), progressbar.OptionClearOnFinish(),
			progressbar.OptionSetSpinnerChangeInterval(0))
	}
	p.bar.Describe(description)
	_ = p.bar.Set64(p.input.BytesRead()) // a bar that cannot be drawn loses nothing
}

func (p *progress) clear() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
