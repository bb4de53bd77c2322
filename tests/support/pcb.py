"""Writes one small circuit in each format that lcdgen reads."""

FORMATS = ["net5", "net8", "pcb4", "pcb6", "pcb8", "pcb10", "eagle"]


class Pcb:
    def __init__(self):
        self.values, self.nets, self.functions, self.unfitted = {}, {}, {}, set()

    def add(self, ref, value, pads):
        """`pads` maps each pad to its net, or to None."""
        self.values[ref] = value
        self.nets.update({(ref, str(pad)): net for pad, net in pads.items()})
        return self

    def pads_of(self, ref):
        return [(pad, net) for (owner, pad), net in self.nets.items() if owner == ref]

    def by_net(self):
        nets = {}
        for pad, net in self.nets.items():
            nets.setdefault(net or f"unconnected-{pad[0]}-{pad[1]}", []).append(pad)
        return nets

    def text(self, kind):
        return self.eagle() if kind == "eagle" else getattr(self, kind[:3])(int(kind[3:]))

    def net(self, version):
        def atom(text):
            return f'"{text}"' if version > 5 or " " in text else text

        parts = "".join(
            f"\n  (comp (ref {atom(ref)}) (value {atom(value)}) (libsource (lib x) (part {atom('S' + ref)}))"
            + ' (property (name "dnp"))' * (ref in self.unfitted)
            + ")"
            for ref, value in self.values.items()
        )
        library = "".join(
            f"\n  (libpart (lib x) (part S{ref}) (pins (pin (num {pad}) (name {name}))))"
            for (ref, pad), name in self.functions.items()
            if version == 5
        )
        nets = ""
        for code, (name, pads) in enumerate(self.by_net().items(), 1):
            nets += f"\n  (net (code {code}) (name {atom(name)})"
            for ref, pad in pads:
                function = self.functions.get((ref, pad)) if version > 5 else None
                nets += f"\n   (node (ref {atom(ref)}) (pin {atom(pad)})" + (
                    f' (pinfunction "{function}"))' if function else ")"
                )
            nets += ")"
        design = r'(design (source "C:\\a \"(b\".sch"))'
        return f"(export {design}\n (components{parts})\n (libparts{library})\n (nets{nets}))\n"

    def pcb(self, version):
        codes = {name: code for code, name in enumerate(self.by_net(), 1)}
        text = '(kicad_pcb (net 0 "")'
        for ref, value in self.values.items():
            names = (
                f'(property "Reference" "{ref}") (property "Value" "{value}")'
                if version > 7
                else (f'(fp_text reference {ref} (at 0 0)) (fp_text value "{value}" (at 0 0)) (fp_text user %R)')
            )
            text += f'\n ({"module" if version < 6 else "footprint"} lib:{ref} {names}'
            text += f' (attr smd{" dnp" * (ref in self.unfitted)})'
            text += '\n  (pad "" np_thru_hole circle (at 0 0))'
            for pad, net in self.pads_of(ref):
                link = "" if not net else f'(net "{net}")' if version > 9 else f'(net {codes[net]} "{net}")'
                function = self.functions.get((ref, pad)) if version > 5 else None
                text += f'\n  (pad "{pad}" smd rect (at 1 2) {link}' + (
                    f' (pinfunction "{function}"))' if function else ")"
                )
            text += ")"
        return text + "\n (segment (start 0 0) (end 1 1) (net 1)))\n"

    def eagle(self):
        elements = "".join(
            f'<element name="{ref}" value="{value}"' + ' populate="no"' * (ref in self.unfitted) + "/>\n"
            for ref, value in self.values.items()
        )
        signals = "".join(
            f'<signal name="{name}">\n'
            + "".join(f'<contactref element="{ref}" pad="P${pad}"/>\n' for ref, pad in pads)
            + "</signal>\n"
            for name, pads in self.by_net().items()
            if len(pads) > 1
        )
        return (
            '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">\n<eagle><drawing><board>\n'
            f"<elements>\n{elements}</elements>\n<signals>\n{signals}</signals>\n</board></drawing></eagle>\n"
        )
