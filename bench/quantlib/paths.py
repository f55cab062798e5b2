"""Times QuantLib on puts with early exercise: S0 = K = 100, r = 5%, T = 1.

Finite differences run on the first grid of a growing ladder that comes within the tolerance, which
is ten times our default eps. Prints `workload engine time us`.
"""
import time

import QuantLib as ql

TODAY = ql.Date(1, 1, 2026)
DAYS = ql.Actual360()
GRIDS = [int(20 * 1.3**rung) for rung in range(9)]
ql.Settings.instance().evaluationDate = TODAY


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, DAYS))


def run(exercise, engine):
    """The price, and the microseconds that it took."""
    put = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 100), exercise)
    put.setPricingEngine(engine)
    start = time.perf_counter()
    return put.NPV(), 1e6 * (time.perf_counter() - start)


def report(workload, exercise, exact, tolerance, engines, repeats=1):
    for name, engine in engines:
        price, microseconds = run(exercise, engine)
        if abs(price - exact) <= tolerance:
            best = min([microseconds] + [run(exercise, engine)[1] for _ in range(repeats - 1)])
            print(workload, name, f"{best:.1f} us")
            return


spot = ql.QuoteHandle(ql.SimpleQuote(100))
vol = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), 0.25, DAYS))
black = ql.BlackScholesMertonProcess(spot, curve(0), curve(0.05), vol)
heston = ql.HestonModel(ql.HestonProcess(curve(0.05), curve(0), spot, 0.04, 2, 0.05, 0.5, -0.7))
monthly = ql.BermudanExercise([TODAY + days for days in range(30, 361, 30)])
anytime = ql.AmericanExercise(TODAY, TODAY + 360)
fixed_point = ql.QdFpAmericanEngine

report("bermudan", monthly, 7.9249023935, 1e-5,
       ((f"fd-{n}", ql.FdBlackScholesVanillaEngine(black, 5 * n, 12 * n)) for n in GRIDS), 3)
report("hestonAmerican", anytime, 6.28811, 1e-2,
       ((f"fd-{n}", ql.FdHestonVanillaEngine(heston, 2 * n, 2 * n, n // 2)) for n in GRIDS))
report("american", anytime, 7.97448235, 1e-3,
       [("fixed-point", fixed_point(black, fixed_point.fastScheme())),
        ("fixed-point-accurate", fixed_point(black, fixed_point.accurateScheme()))], 50)
