package cli_test

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"testing"
)

var peakMemory = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// BenchmarkMillionClaims streams a million claims, each with an id of its own, through the built binary.
func BenchmarkMillionClaims(b *testing.B) {
	const rounds, perRound = 1000, 1000
	round := claims(perRound)
	for b.Loop() {
		command := exec.CommandContext(b.Context(), built(b), "settle", "-o", "jsonl", "-")
		pipe, err := command.StdinPipe()
		if err != nil || command.Start() != nil {
			b.Fatal("polis did not start", err)
		}
		input := bufio.NewWriter(pipe)
		for i := range rounds {
			_, _ = input.Write(bytes.ReplaceAll(round, []byte(`"id": "C`), fmt.Appendf(nil, `"id": "C%d-`, i)))
		}
		err = input.Flush()
		// Read while it still runs: the usage that Wait returns also counts this process's memory at the fork.
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", command.Process.Pid))
		if err != nil || pipe.Close() != nil || command.Wait() != nil {
			b.Fatal("polis failed", err)
		}
		kilobytes, _ := strconv.Atoi(string(peakMemory.FindSubmatch(status)[1]))
		b.ReportMetric(float64(kilobytes)/1024, "peak-MiB")
	}
}
