namespace Evenhand.Optimization;

/// <summary>The highest welfare of an instance without constraints, in one pass: each item goes to whoever values it most.</summary>
internal static class KeenestHolders
{
    public static bool Apply(Instance instance) => !instance.Constraints.Uses(~(ConstraintKinds.Entitlements | ConstraintKinds.Partial));

    public static Rational Welfare(Instance instance)
    {
        var scale = CommonScale.OfValues(instance);
        long[] utility = new long[instance.AgentCount];
        long[][] values = Array.ConvertAll(Arithmetic.Indexes(utility.Length), instance.Units);
        for (int item = 0; item < instance.ItemCount; item++)
        {
            int keenest = 0;
            for (int agent = 1; agent < values.Length; agent++)
            {
                keenest = scale.Exceeds(agent, values[agent][item], keenest, values[keenest][item]) ? agent : keenest;
            }

            utility[keenest] += values[keenest][item];
        }

        return scale.Worth(scale.Sum(utility));
    }
}
