from rules import edd, mdd, read, spt, text, total, wi

trabajos = read()
print(f"Se leyeron {len(trabajos)} trabajos: {text(trabajos, ', ')}")
for nombre, regla in [("Wilkerson-Irwin", wi), ("MDD", mdd), ("EDD", edd), ("SPT", spt)]:
    print(f"\nMétodo {nombre}")
    print("Secuencia óptima: " + " → ".join(f"T{each.id}" for each in regla(trabajos)))
    print("Tardanza total:", total(regla(trabajos)))
