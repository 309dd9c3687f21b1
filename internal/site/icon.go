package site

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
)

// icon paints the rectangles of the SVG icon as a PNG, which installing needs.
func icon(size int) []byte {
	const side = 32
	var svg struct {
		Rects []struct {
			X    int    `xml:"x,attr"`
			Y    int    `xml:"y,attr"`
			W    int    `xml:"width,attr"`
			H    int    `xml:"height,attr"`
			Fill string `xml:"fill,attr"`
		} `xml:"rect"`
	}
	canvas := image.NewRGBA(image.Rect(0, 0, size, size))
	err := xml.Unmarshal(asset("icon.svg"), &svg)
	for i := 0; i < len(svg.Rects) && err == nil; i++ {
		r, fill := svg.Rects[i], color.RGBA{A: 255}
		_, err = fmt.Sscanf(r.Fill, "#%02x%02x%02x", &fill.R, &fill.G, &fill.B)
		area := image.Rect(r.X*size/side, r.Y*size/side, (r.X+r.W)*size/side, (r.Y+r.H)*size/side)
		draw.Draw(canvas, area, image.NewUniform(fill), image.Point{}, draw.Src)
	}
	var out bytes.Buffer
	if err != nil || png.Encode(&out, canvas) != nil {
		panic("static/icon.svg must hold only rectangles with hexadecimal fills")
	}
	return out.Bytes()
}
