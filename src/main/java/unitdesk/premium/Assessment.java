package unitdesk.premium;

/**
 * The employer assessment. The guidebook leaves federal premium out of it and gives no method, so the share is ours:
 * the premium that stands in the base is taken off in the proportion of USL&amp;HW premium to all class premium.
 */
record Assessment(Terms whole, Terms fromClasses, Terms classes) {
    OnRows formula(int factorLine) {
        return new OnRows(
                whole.asFactor() + " × (" + factorLine + "), without the federal share",
                (row, pass) -> Pricing.factor(row, base(pass), 0, () -> inFigures(pass)));
    }

    Figure base(Pass pass) {
        return whole.sum(pass).minus(federalShare(pass));
    }

    private Figure federalShare(Pass pass) {
        return federalPremium(pass)
                .then(federal -> classes.sum(pass)
                        .then(all -> all.isZero()
                                ? Figure.zero()
                                : fromClasses.sum(pass).map(premium -> premium.share(federal, all))));
    }

    private String inFigures(Pass pass) {
        Figure share = federalShare(pass);
        return share.equals(Figure.zero())
                ? whole.inFigures(pass)
                : "(" + Terms.addition(whole.amounts(pass)) + " - a federal share of " + fromClasses.inFigures(pass)
                        + " × " + federalPremium(pass) + " / " + classes.inFigures(pass) + ", or " + share + ")";
    }

    private static Figure federalPremium(Pass pass) {
        return Figure.sum(pass.premiums().stream()
                .filter(premium -> premium.row().isFederalExposure())
                .map(RowPremium::amount));
    }
}
