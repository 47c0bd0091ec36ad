namespace Evenhand.Tests.Rules;

/// <summary>The rule table as test data, so that no rule escapes the tests.</summary>
public static class EveryRule
{
    public static TheoryData<string> Ids => [.. Rule.All.Select(rule => rule.Id)];

    public static TheoryData<string> Searching => [.. Rule.All.Where(rule => rule.Searches).Select(rule => rule.Id)];

    public static TheoryData<string> WithConstraints =>
        [.. Rule.All.Where(rule => rule.Supports != ConstraintKinds.None).Select(rule => rule.Id)];

    public static TheoryData<string> WithLimits =>
        [.. Rule.All.Where(rule => rule.Supports.HasFlag(ConstraintKinds.Limits)).Select(rule => rule.Id)];

    public static TheoryData<string> WithChores => [.. Rule.All.Where(rule => rule.SupportsNegativeValues).Select(rule => rule.Id)];

    /// <summary>Draws until the rule accepts the instance.</summary>
    internal static Func<Random, Instance> Accepting(this Rule rule, Func<Random, Instance> generate) =>
        random => Enumerable.Range(0, 1000).Select(_ => generate(random)).First(instance => rule.RefusalOf(instance) is null);
}
