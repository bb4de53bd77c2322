# Rules that keep a header in step with its board file, and with every file that the board names.
#
#   include lcdgen.mk
#   $(eval $(call lcdgen_header,lcd.h,board.yaml))
#   main.o: lcd.h
#
# A third argument is passed to `lcdgen gen`, as in -Werror or --source lcd.c.

LCDGEN ?= lcdgen

lcdgen_source = $(patsubst --source=%,%,$(filter --source=%,$(subst --source ,--source=,$(strip $1))))

# lcdgen leaves an unchanged file alone, so the touch is what makes a second build do nothing.
# The default goal is put back, so that these rules may come before the user's own.
define lcdgen_header
lcdgen_goal := $$(.DEFAULT_GOAL)
$1: $2
	@mkdir -p $$(@D)
	$$(LCDGEN) gen $2 -o $1 --depfile $1.d $3
	@touch $1 $(call lcdgen_source,$3)
$(if $(call lcdgen_source,$3),$(call lcdgen_source,$3): $1 ; @test -f $$@ || $$(LCDGEN) gen $2 -o $1 $3)
-include $1.d
.DEFAULT_GOAL := $$(lcdgen_goal)
endef
