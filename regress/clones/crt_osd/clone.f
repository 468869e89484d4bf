# osdsim check --chip wt6804 -f clone.f
--top crt_osd --font-param FONT_FILE
--pin CLK=dotclk --pin 'RESET=!rst_n' --pin R,G,B=rgb --pin FBKG=fblank --pin POUT=gpo
crt_osd.v crt_osd_bus.v
