//! NumPy's dates and durations. They are ordered as integers, so units matter only for showing.

/// "Not a time", which stands for a missing value.
pub const MISSING: i64 = i64::MIN;

/// Each unit from `s` on is a thousandth of the one before it. Without a unit, a time is a count.
const UNITS: [&str; 14] =
    ["s", "ms", "us", "ns", "ps", "fs", "as", "m", "h", "D", "W", "M", "Y", ""];

#[derive(Clone, Copy, PartialEq)]
pub struct Time {
    /// Whether it counts from the start of 1970.
    is_date: bool,
    /// A value counts steps of this many units.
    step: u32,
    unit: &'static str,
}

impl Time {
    /// Reads what follows the name of the type: `[ns]`, `[15m]` or nothing.
    pub fn parse(is_date: bool, suffix: &str) -> Option<Self> {
        let inside = match suffix {
            "" | "[generic]" => "",
            _ => suffix.strip_prefix('[')?.strip_suffix(']')?,
        };
        let unit = inside.trim_start_matches(|character: char| character.is_ascii_digit());
        let step = match &inside[..inside.len() - unit.len()] {
            "" => 1,
            digits => digits.parse().ok()?,
        };
        Some(Self { is_date, step, unit: UNITS.into_iter().find(|&known| known == unit)? })
    }

    /// A date as ISO 8601 writes it, and a duration with its unit.
    pub fn show(self, steps: i64) -> String {
        let count = i128::from(steps) * i128::from(self.step);
        match self.unit {
            "" => count.to_string(),
            unit if !self.is_date => format!("{count} {unit}"),
            "Y" => format!("{:04}", 1970 + count),
            "M" => format!("{:04}-{:02}", 1970 + count.div_euclid(12), 1 + count.rem_euclid(12)),
            "W" => date(7 * count),
            "D" => date(count),
            "h" => hour(count),
            "m" => minute(count),
            "s" => second(count),
            unit => {
                let digits = 3 * UNITS.iter().take_while(|&&coarser| coarser != unit).count();
                let per_second = 10_i128.pow(digits as u32);
                let fraction = count.rem_euclid(per_second);
                format!("{}.{fraction:0digits$}", second(count.div_euclid(per_second)))
            }
        }
    }
}

fn second(seconds: i128) -> String {
    format!("{}:{:02}", minute(seconds.div_euclid(60)), seconds.rem_euclid(60))
}

fn minute(minutes: i128) -> String {
    format!("{}:{:02}", hour(minutes.div_euclid(60)), minutes.rem_euclid(60))
}

fn hour(hours: i128) -> String {
    format!("{}T{:02}", date(hours.div_euclid(24)), hours.rem_euclid(24))
}

/// The calendar repeats every 400 years, and within those this counts off the months.
fn date(days: i128) -> String {
    const DAYS_IN_400_YEARS: i128 = 146_097;
    let mut year = 1970 + 400 * days.div_euclid(DAYS_IN_400_YEARS);
    let mut day = days.rem_euclid(DAYS_IN_400_YEARS);
    loop {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let february = 28 + i128::from(is_leap);
        for (month, len) in (1..).zip([31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) {
            if day < len {
                return format!("{year:04}-{month:02}-{:02}", day + 1);
            }
            day -= len;
        }
        year += 1;
    }
}
