/** A rig for the demo with every sort of logic. */
export const LOGIC_RIG = `sim.use = "demo"
boards.main = { kind = "mega", port = "virtual" }

[values]
bright = "{lights/panel} > 0.4"

[variables]
page = 0
mode = "off"

[devices.glow]
kind = "lamp"
board = "main"
pin = 30
shows = "{lights/panel} > 0 and {@page} < 9"

[devices.next]
kind = "button"
board = "main"
pin = 31
press = ["@page+=1", { pause = 1 }, { if = "{@page} == 1", then = "lights/panel=0.5" }]

[devices.window]
kind = "digits"
board = "main"
pin = "display.0"
width = 3
shows = "@page"

[[devices.window.when]]
if = "{@page} == 2"
shows = "lights/panel"
decimals = 2

[[devices.window.when]]
if = "{@page} == 3"
text = "---"

[devices.display]
kind = "max7219"
board = "main"
data = 2
clock = 3
load = 4

[[rules]]
label = "dusk"
if = "@bright"
then = "@page=3"
`;
