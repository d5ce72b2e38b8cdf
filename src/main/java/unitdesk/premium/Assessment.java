package unitdesk.premium;

/**
 * The employer assessment. The guidebook leaves federal premium out of it and gives no method, so the share is ours:
 * the premium that stands in the base is taken off in the proportion of USL&amp;HW premium to all class premium.
 */
record Assessment(SumOfLines whole, SumOfLines fromClasses, SumOfLines classes) {
    SumOfRows formula(int factorLine) {
        return new SumOfRows(
                whole.asFactor() + " × (" + factorLine + "), without the federal share",
                (row, calculation) -> Pricing.factor(row, base(calculation), 0, () -> inFigures(calculation)));
    }

    Figure base(PeriodCalculation calculation) {
        return whole.sum(calculation).minus(federalShare(calculation));
    }

    private Figure federalShare(PeriodCalculation calculation) {
        return federalPremium(calculation)
                .then(federal -> classes.sum(calculation)
                        .then(all -> all.isZero()
                                ? Figure.zero()
                                : fromClasses.sum(calculation).map(premium -> premium.share(federal, all))));
    }

    private String inFigures(PeriodCalculation calculation) {
        Figure share = federalShare(calculation);
        return share.equals(Figure.zero())
                ? whole.inFigures(calculation)
                : "(" + SumOfLines.addition(whole.amounts(calculation)) + " - a federal share of "
                        + fromClasses.inFigures(calculation) + " × " + federalPremium(calculation) + " / "
                        + classes.inFigures(calculation) + ", or " + share + ")";
    }

    private static Figure federalPremium(PeriodCalculation calculation) {
        return Figure.sum(calculation.premiums().stream()
                .filter(premium -> premium.row().isFederalExposure())
                .map(RowPremium::amount));
    }
}
