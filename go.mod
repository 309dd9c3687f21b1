module banda

go 1.26.0

require (
	codeberg.org/go-pdf/fpdf v0.12.0
	github.com/thedatashed/xlsxreader v1.2.8
	golang.org/x/image v0.49.0
	golang.org/x/text v0.45.0
)

require github.com/stretchr/testify v1.6.1 // indirect
