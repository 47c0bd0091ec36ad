namespace Evenhand.Rules.PriceBounded;

/// <summary>A discrete adjusted winner for two agents. docs/price-of-ef1/other-rules.md has the rule and its proof.</summary>
internal sealed class AdjustedWinnerMethod : PriceBoundedMethod
{
    public override string Summary =>
        "Each item goes to whichever of two people values it more; then the closest calls move over until the division is fair.";

    public override string Guarantee =>
        "EF1, for exactly two people. With ternary values, the highest welfare that EF1 allows; "
        + "with equal totals too, a price of at most 12/11.";

    public override string? Objection(Instance instance) =>
        instance.AgentCount == 2 ? null : $"is for exactly two people, not {instance.AgentCount}";

    public override Outcome Run(Job job)
    {
        Instance instance = job.Instance;
        long[][] values = [instance.Row(0).ToDense().Stored, instance.Row(1).ToDense().Stored];
        Rational exchangeRate = instance.Unit(1) / instance.Unit(0);
        int[] owners = new int[instance.ItemCount];
        for (int item = 0; item < owners.Length; item++)
        {
            owners[item] = values[0][item] * exchangeRate.Denominator >= values[1][item] * exchangeRate.Numerator ? 0 : 1;
        }

        // At most one agent fails EF1, and making it up to her leaves the other satisfied.
        TransferUntilEf1(owners, values, receiver: 0);
        TransferUntilEf1(owners, values, receiver: 1);
        return FromOwners(owners, agents: 2);
    }

    protected override Rational ProvedPrice(int agents) => new(12, 11);

    private static void TransferUntilEf1(int[] owners, long[][] values, int receiver)
    {
        long own = 0;
        long theirs = 0;
        long theirBest = 0;
        List<Transfer> transfers = [];
        for (int item = 0; item < owners.Length; item++)
        {
            long value = values[receiver][item];
            if (owners[item] == receiver)
            {
                own += value;
            }
            else if (value > 0)
            {
                theirs += value;
                theirBest = Math.Max(theirBest, value);
                transfers.Add(new(item, Loss: values[1 - receiver][item], Gain: value));
            }
        }

        if (own >= theirs - theirBest)
        {
            return;
        }

        transfers.Sort(Transfer.CheapestFirst);
        long[] bestFrom = new long[transfers.Count + 1];
        for (int place = transfers.Count - 1; place >= 0; place--)
        {
            bestFrom[place] = Math.Max(bestFrom[place + 1], transfers[place].Gain);
        }

        for (int next = 0; own < theirs - bestFrom[next]; next++)
        {
            owners[transfers[next].Item] = receiver;
            own += transfers[next].Gain;
            theirs -= transfers[next].Gain;
        }
    }

    /// <summary>What moving an item costs the giver and brings the receiver, each in her own unit: the order is the same.</summary>
    private readonly record struct Transfer(int Item, long Loss, long Gain)
    {
        public static int CheapestFirst(Transfer left, Transfer right)
        {
            int byRatio = Math.BigMul(left.Loss, right.Gain).CompareTo(Math.BigMul(right.Loss, left.Gain));
            return byRatio != 0 ? byRatio : left.Item.CompareTo(right.Item);
        }
    }
}
