# For any place: crops are sown when the rains begin, and harvested three weeks after they mature.
# Extend this and give the weather. The seasons of 2001 are then named 2001a, 2001b and so on.
calendar:
  source: assumed
  seasons: null
  onset: {rain: 25, days: 10}  # mm, days
  harvest_after: 21            # days
  sampled_from: 21             # days after sowing
  dry_below: 75                # mm of rain in 30 days
soil:
  capacity: {value: 150, source: assumed}  # mm that the root zone holds
