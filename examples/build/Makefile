# make finds lcdgen.mk by itself if lcdgen is installed in /usr or /usr/local; else use make -I PREFIX/include.
include lcdgen.mk
$(eval $(call lcdgen_header,lcd.h,board.yaml,-Werror))

demo: main.c lcd.h
	$(CC) -o $@ main.c
