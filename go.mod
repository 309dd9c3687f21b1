module banda

go 1.26.0

require (
	codeberg.org/go-pdf/fpdf v0.12.0
	github.com/go-rod/rod v0.116.2
	github.com/maxence-charriere/go-app/v10 v10.1.11
	github.com/thedatashed/xlsxreader v1.2.8
	golang.org/x/image v0.49.0
	golang.org/x/text v0.45.0
)

require (
	github.com/google/uuid v1.6.0 // indirect
	github.com/ysmood/fetchup v0.2.3 // indirect
	github.com/ysmood/goob v0.4.0 // indirect
	github.com/ysmood/got v0.40.0 // indirect
	github.com/ysmood/gson v0.7.3 // indirect
	github.com/ysmood/leakless v0.9.0 // indirect
)
