package pdftext

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// PDFium runs as WebAssembly. It sees no files, its memory is bounded, and whatever a damaged file does to it ends
// with that file's own instance.

// mostAtOnce is how many files are read at a time, whatever the number of jobs, so that memory stays bounded too.
const mostAtOnce = 2

// instances starts PDFium on first use, so that a run which opens no PDF does not pay for it.
var instances = sync.OnceValues(func() (pdfium.Pool, error) {
	if cache, err := compiledCache(); err == nil {
		if pool, err := start(cache); err == nil {
			return pool, nil
		}
	}
	return start(wazero.NewCompilationCache())
})

// compiledCache keeps PDFium's machine code between runs: compiling it takes ten times as long as reading an invoice.
func compiledCache() (wazero.CompilationCache, error) {
	folder, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	return wazero.NewCompilationCacheWithDir(filepath.Join(folder, "polis"))
}

func start(cache wazero.CompilationCache) (pdfium.Pool, error) {
	const memoryPage, whileCompiling = 64 << 10, 330 << 20
	// Compiling makes much garbage, and would otherwise set the run's peak of memory.
	usual := debug.SetMemoryLimit(whileCompiling)
	defer debug.SetMemoryLimit(usual)
	defer runtime.GC()
	return webassembly.Init(webassembly.Config{
		Context:  experimental.WithCompilationWorkers(context.Background(), min(runtime.GOMAXPROCS(0), mostAtOnce)),
		MaxTotal: mostAtOnce,
		FSConfig: wazero.NewFSConfig(),
		Stdout:   io.Discard,
		Stderr:   io.Discard,
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			WithMemoryLimitPages(maxMemory / memoryPage).
			WithCloseOnContextDone(true).
			WithDebugInfoEnabled(false).
			WithCompilationCache(cache),
	})
}

// inSandbox runs some work on a new instance, and stops it if it takes too long.
func inSandbox(work func(pdfium.Pdfium) error) error {
	pool, err := instances()
	if err != nil {
		return err
	}
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return err
	}
	watchdog := time.AfterFunc(maxTime, func() { _ = instance.Kill() })
	err = work(instance)
	if !watchdog.Stop() {
		return errTooHeavy
	}
	_ = instance.Kill() // it holds nothing that needs closing, and one that a file has broken could not close it
	return err
}
