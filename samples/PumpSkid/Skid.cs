using WeibullGen;

namespace PumpSkid;

// The data is made up.
[WeibullModel(File = "../data/motors.csv")]
internal static partial class Motor;

[WeibullModel(File = "../data/pumps.csv")]
internal static partial class Pump;

[WeibullModel(File = "../data/sensors.csv")]
internal static partial class Sensor;

/// <summary>A motor, either of two pumps, and two of three sensors.</summary>
[SystemModel("series(Motor, parallel(2 * Pump), atleast(2, 3 * Sensor))", Unit = TimeUnit.Hours)]
[RequireSurvival(1000, AtLeast = 0.95, Confidence = 0.9)]
internal static partial class Skid;
