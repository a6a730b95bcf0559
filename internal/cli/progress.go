package cli

import (
	"io"
	"time"

	"github.com/schollz/progressbar/v3"

	"polis/internal/batch"
)

// progress is a bar on standard error. It shows only on a terminal that the
// results are not going to, and only once a run has gone on for a moment.
type progress struct {
	input   *batch.Input
	out     io.Writer // nil if there is to be no bar
	started time.Time
	bar     *progressbar.ProgressBar
}

func (c *console) newProgress(input *batch.Input, out *output) *progress {
	if !isTerminal(c.Err) || (out.file == nil && isTerminal(c.Out)) {
		return &progress{}
	}
	return &progress{input: input, out: c.Err, started: time.Now()}
}

func (p *progress) update() {
	const patience, refresh = 300 * time.Millisecond, 100 * time.Millisecond
	if p.out == nil || time.Since(p.started) < patience {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions64(p.input.Size(),
			progressbar.OptionSetWriter(p.out), progressbar.OptionThrottle(refresh),
			progressbar.OptionShowBytes(true), progressbar.OptionClearOnFinish(),
			progressbar.OptionSetSpinnerChangeInterval(0))
	}
	_ = p.bar.Set64(p.input.BytesRead()) // a bar that cannot be drawn loses nothing
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
