package backup

import (
	"log"
	"time"
)

const meterPeriod = 2 * time.Second

// meter shows the progress of work that lasts, and is silent about short work.
type meter struct {
	logger *log.Logger
	verb   string
	done   int
	total  int
	shown  time.Time
}

func newMeter(logger *log.Logger, verb string, total int) *meter {
	return &meter{logger: logger, verb: verb, total: total, shown: time.Now()}
}

func (m *meter) add(records int) {
	if m.done += records; time.Since(m.shown) >= meterPeriod {
		m.logger.Printf("%s %d of %d records", m.verb, min(m.done, m.total), m.total)
		m.shown = time.Now()
	}
}
