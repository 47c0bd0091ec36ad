using Evenhand.Research.Families;

namespace Evenhand.Research.Reports;

/// <summary>A bound on a price over all numbers of items: from docs/price-of-ef1.md, or from arXiv 2508.09869.</summary>
internal sealed record PublishedBound(double Value, string Label)
{
    private static readonly PublishedBound OfRmm = new(3 * (137 + (11 * Math.Sqrt(97))) / 586, "1.256: published upper bound");

    /// <summary>The price of EF1, which no EF1 rule's worst case is below, and any higher bound that is published for this rule.</summary>
    public static PublishedBound[] For(Rule rule, int agents)
    {
        // The bound of tickets is the price of EF1, and any normalised ternary instance serves to ask for it.
        Rational price = Rule.Tickets.PriceBoundFor(Numbered.Builder(agents, items: 1).Build())!.Value;
        var ofEf1 = new PublishedBound(price.ToDouble(), $"{price}: proved price of EF1");
        return rule == Rule.Rmm && agents == 3 ? [ofEf1, OfRmm] : [ofEf1];
    }
}
