namespace Evenhand.Optimization;

internal static class Tune
{
    public static double Get(string name, double fallback) => Environment.GetEnvironmentVariable(name.Length < 9 && Environment.ProcessPath?.EndsWith("lab", StringComparison.Ordinal) != true ? "EVENHAND_" + name : name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
    public static readonly int Loads = (int)Get("LOADS", 1);
    public static readonly int Reliable = (int)Get("REL", 4);
    public static readonly int Patience = (int)Get("PAT", 2);
    public static readonly int Look = (int)Get("LOOK", 8);
    public static readonly int ProbePivots = (int)Get("PP", 25);
    public static readonly int Verbose = (int)Get("V", 0);
    public static readonly double Grow = Get("GROW", 0.02);
    public static readonly double Noise = Get("NOISE", 0.015);
    public static readonly double Agg = Get("AGG", 1e-3);
    public static readonly double A = Get("A", 0);
    public static readonly double B = Get("B", 0);
    public static readonly double C = Get("C", 0);
    public static readonly double D = Get("D", 0);
    public static readonly double E = Get("E", 0);
    public static readonly double F = Get("F", 0);
    public static readonly double G = Get("G", 0);
    public static readonly double H = Get("H", 0);
}
