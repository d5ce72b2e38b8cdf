package unitdesk.premium;

/**
 * The employer assessment. The guidebook leaves federal premium out of it and gives no method, so the share is ours:
 * the premium that stands in the base is taken off in the proportion of USL&amp;HW premium to all class premium.
 */
record Assessment(Terms whole, Terms fromClasses, Terms classes) {
    OnRows formula(int factorLine) {
        return new OnRows(
                whole.asFactor() + " × (" + factorLine + "), without the federal share",
                (row, run) -> Pricing.factor(row, base(run), 0, () -> inFigures(run)));
    }

    Figure base(Run run) {
        return whole.sum(run).minus(federalShare(run));
    }

    private Figure federalShare(Run run) {
        return federalPremium(run)
                .then(federal -> classes.sum(run)
                        .then(all -> all.isZero()
                                ? Figure.zero()
                                : fromClasses.sum(run).map(premium -> premium.share(federal, all))));
    }

    private String inFigures(Run run) {
        Figure share = federalShare(run);
        return share.equals(Figure.zero())
                ? whole.inFigures(run)
                : "(" + Terms.addition(whole.amounts(run)) + " - a federal share of " + fromClasses.inFigures(run)
                        + " × " + federalPremium(run) + " / " + classes.inFigures(run) + ", or " + share + ")";
    }

    private static Figure federalPremium(Run run) {
        return Figure.sum(run.premiums().stream()
                .filter(premium -> premium.row().isFederalExposure())
                .map(RowPremium::amount));
    }
}
