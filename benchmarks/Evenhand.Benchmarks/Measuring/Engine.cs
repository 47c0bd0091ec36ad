using System.Diagnostics;
using System.Runtime.InteropServices;
using Evenhand.Research;

namespace Evenhand.Benchmarks;

/// <summary>Runs Evenhand in this process.</summary>
internal static class Engine
{
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromSeconds(3);

    public static Rule Find(string id) => Rule.Find(id) ?? throw new BenchmarkException($"There is no rule '{id}'.");

    public static Division Run(Rule rule, Instance instance, double seconds) => rule.Divide(instance, new() { TimeLimit = TimeSpan.FromSeconds(seconds) });

    public static string Status(Division division) => division.Status.ToString().ToLowerInvariant();

    /// <summary>Says what the figures are measured on, and runs the rules on other instances until the runtime has optimised them.</summary>
    public static void WarmUp(params Rule[] rules)
    {
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} processors");
        long start = Stopwatch.GetTimestamp();
        for (int seed = 1000; Stopwatch.GetElapsedTime(start) < WarmUpTime; seed++)
        {
            Instance[] instances = [RandomFamilies.Money(2 + (seed % 6), 30, seed), RandomFamilies.Ternary(2 + (seed % 4), 60, seed), Conference.Of(RandomFamilies.Bids(20, 30, seed), 3)];
            foreach (Rule rule in rules)
            {
                Array.ForEach(Array.FindAll(instances, instance => rule.RefusalOf(instance) is null), instance => Run(rule, instance, 0.1));
            }
        }
    }
}
