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

// peakKilobytes reads a process while it runs: the usage that Wait returns also counts its parent's memory at the fork.
func peakKilobytes(process *os.Process) int {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Pid))
	found := peakMemory.FindSubmatch(status)
	if found == nil {
		return 0
	}
	kilobytes, _ := strconv.Atoi(string(found[1]))
	return kilobytes
}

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
		kilobytes := peakKilobytes(command.Process)
		if err != nil || pipe.Close() != nil || command.Wait() != nil {
			b.Fatal("polis failed", err)
		}
		b.ReportMetric(float64(kilobytes)/1024, "peak-MiB")
	}
}
